package org.cellulate.simulate.rare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.cellulate.simulate.Rate;
import org.hipparchus.distribution.continuous.TDistribution;

/** What independent populations say together. Each counts as much as it has walkers. */
final class Census {
  private static final int FEWEST_POPULATIONS = 16;

  /** A rate that rests on fewer populations than this has a tail that has not been seen yet. */
  private static final double FEWEST_CARRYING = 10;

  /** Widens Student's interval, since the rates are skewed and the run stops when they agree. */
  private static final double CAUTION = 1.15;

  /** A share of the rate that is too small to matter. */
  private static final double NEGLIGIBLE = 0.02;

  /** A share of the rate that is too large to be put down to the luck of the walkers. */
  private static final double GROSS = 0.2;

  private static final double SURE = 3;

  private final List<Population.Outcome> outcomes = new ArrayList<>();

  void add(Population.Outcome outcome) {
    outcomes.add(outcome);
  }

  int populations() {
    return outcomes.size();
  }

  /** Returns the mean rate, or 0 before there is one. */
  double mean() {
    return outcomes.isEmpty() ? 0 : mean(Population.Outcome::rate);
  }

  /** Returns the rate and its interval, if the spread of the populations can be trusted. */
  Optional<Rate> rate() {
    if (outcomes.size() < FEWEST_POPULATIONS || !(mean() > Double.MIN_NORMAL)) {
      return Optional.empty();
    }
    double mean = mean();
    double carrying = effectiveCount(outcome -> outcome.walkers() * outcome.rate() / mean);
    if (carrying < FEWEST_CARRYING || missesFailures()) {
      return Optional.empty();
    }
    double quantile = new TDistribution(carrying - 1).inverseCumulativeProbability(0.975);
    double factor = Math.exp(CAUTION * quantile * relativeError(Population.Outcome::rate));
    return Optional.of(new Rate(Math.min(1, mean), mean / factor, Math.min(1, mean * factor)));
  }

  /** Returns the work that a relative standard error of 1 takes. An error of e takes 1/e² of it. */
  double cost() {
    double error = relativeError(Population.Outcome::rate);
    return error * error * outcomes.stream().mapToDouble(Population.Outcome::work).sum();
  }

  /**
   * Says whether planting found failures that the walkers did not, and these lead on to others
   * beyond its reach. Nothing counts those others, so the mean is too low.
   */
  boolean missesFailures() {
    if (outcomes.size() < FEWEST_POPULATIONS) {
      return false;
    }
    ToDoubleFunction<Population.Outcome> unmet = each -> each.near() - each.nearByWalkers();
    double missed = mean(unmet) / mean();
    double leak = mean(Population.Outcome::near) / mean(Population.Outcome::staying) - 1;
    double halfOfNear = mean(Population.Outcome::near) / mean() / 2;
    return missed > Math.max(SURE * relativeError(unmet), Math.min(halfOfNear, GROSS))
        && missed * Math.min(1, leak) > NEGLIGIBLE;
  }

  private double mean(ToDoubleFunction<Population.Outcome> part) {
    return sum(each -> each.walkers() * part.applyAsDouble(each))
        / sum(Population.Outcome::walkers);
  }

  /** Returns the standard error of a part's mean, over the mean rate. */
  private double relativeError(ToDoubleFunction<Population.Outcome> part) {
    double mean = mean(part);
    double scale = sum(each -> each.walkers() * each.rate());
    double squares =
        sum(each -> Math.pow(each.walkers() * (part.applyAsDouble(each) - mean) / scale, 2));
    return Math.sqrt(squares / (1 - 1 / effectiveCount(Population.Outcome::walkers)));
  }

  private double effectiveCount(ToDoubleFunction<Population.Outcome> weight) {
    return Math.pow(sum(weight), 2) / sum(each -> Math.pow(weight.applyAsDouble(each), 2));
  }

  private double sum(ToDoubleFunction<Population.Outcome> term) {
    return outcomes.stream().mapToDouble(term).sum();
  }
}
