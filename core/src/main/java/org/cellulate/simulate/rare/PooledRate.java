package org.cellulate.simulate.rare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.TDistribution;
import org.cellulate.simulate.Rate;

/** What independent populations say together. Each counts as much as it has walkers. */
final class PooledRate {
  private static final int FEWEST_POPULATIONS = 16;

  /** Fewer populations often miss a small share of the failures by luck alone. */
  private static final int PATIENCE = 48;

  /** A rate that rests on fewer populations than this has a tail that has not been seen yet. */
  private static final double FEWEST_EFFECTIVE = 10;

  /** Widens Student's interval, since the rates are skewed and the run stops when they agree. */
  private static final double CAUTION = 1.15;

  /** A share of the rate that is too small to matter. */
  private static final double NEGLIGIBLE = 0.02;

  /** A share of the rate that is too large to be put down to the luck of the walkers. */
  private static final double GROSS = 0.2;

  private static final double SURE = 3;

  private static final List<ToDoubleFunction<Population.Outcome>> PARTS =
      List.of(Population.Outcome::far, Population.Outcome::near);

  private final List<Population.Outcome> outcomes = new ArrayList<>();

  private final double fewestEffective;

  /** A {@code strict} pool follows one that missed failures, and so asks for more evidence. */
  PooledRate(boolean strict) {
    fewestEffective = strict ? 3 * FEWEST_EFFECTIVE : FEWEST_EFFECTIVE;
  }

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

  /** Returns the log of how much likelier the walkers find failure at the highest noise. */
  double logRatio() {
    return Math.log(mean(Population.Outcome::topRate))
        - Math.log(Math.max(Double.MIN_NORMAL, meanByWalkers()));
  }

  /** Returns the mean rate as the walkers alone see it. */
  double meanByWalkers() {
    return mean(Population.Outcome::byWalkers);
  }

  /** Returns the rate and its interval, if the spread of the populations can be trusted. */
  Optional<Rate> rate() {
    double effective = effectivePopulations(Population.Outcome::rate);
    if (effective > 0 && leak() * mean(Population.Outcome::near) > NEGLIGIBLE * mean()) {
      // The steady share of importance sampling would hide that the walkers' share rests on a few.
      effective = Math.min(effective, effectivePopulations(Population.Outcome::byWalkers));
    }
    return effective >= fewestEffective && !missesFailures()
        ? Optional.of(interval(effective))
        : Optional.empty();
  }

  /** Returns a lower limit on the rate, or 0. Failures that were missed can only add to it. */
  double lowerLimit() {
    double effective = effectivePopulations(Population.Outcome::rate);
    return effective >= FEWEST_EFFECTIVE ? interval(effective).low() : 0;
  }

  /** Returns how many equal populations a part's mean rests on, or 0 while there are too few. */
  private double effectivePopulations(ToDoubleFunction<Population.Outcome> part) {
    double mean = mean();
    return outcomes.size() >= FEWEST_POPULATIONS && mean > Double.MIN_NORMAL
        ? effectiveCount(each -> each.walkers() * part.applyAsDouble(each) / mean)
        : 0;
  }

  private Rate interval(double effective) {
    double mean = mean();
    double quantile = TDistribution.of(effective - 1).inverseCumulativeProbability(0.975);
    // Each part has a log scale of its own, since one may be far more skewed than their sum looks.
    double below = 0;
    // Failures that have a share of 3/n may well escape all of n walkers, and leave no spread.
    double above = 3 / sum(Population.Outcome::walkers);
    for (ToDoubleFunction<Population.Outcome> part : PARTS) {
      double share = mean(part) / mean;
      double factor = share > 0 ? Math.exp(CAUTION * quantile * relativeError(part) / share) : 1;
      below = Math.hypot(below, share * (1 - 1 / factor));
      above = Math.hypot(above, share * (factor - 1));
    }
    return new Rate(Math.min(1, mean), mean * (1 - below), Math.min(1, mean * (1 + above)));
  }

  /** Returns the work that a relative standard error of 1 takes. An error of e takes 1/e² of it. */
  double cost() {
    double error = relativeError(Population.Outcome::rate);
    return error * error * outcomes.stream().mapToDouble(Population.Outcome::work).sum();
  }

  /** Says whether failures are still missed after so many populations that more may not help. */
  boolean keepsMissingFailures() {
    return outcomes.size() >= PATIENCE && missesFailures();
  }

  /**
   * Says whether importance sampling found failures that the walkers did not, and a walk leads from
   * these to others that it does not draw. Nothing counts those others, so the mean is too low.
   */
  private boolean missesFailures() {
    if (outcomes.size() < FEWEST_POPULATIONS) {
      return false;
    }
    ToDoubleFunction<Population.Outcome> unseen = each -> each.near() - each.nearByWalkers();
    double missed = mean(unseen) / mean();
    double halfOfNear = mean(Population.Outcome::near) / mean() / 2;
    return missed > Math.max(SURE * relativeError(unseen), Math.min(halfOfNear, GROSS))
        && missed * leak() > NEGLIGIBLE;
  }

  /** Returns about what failures like the near ones add, as a share of those and at most 1. */
  private double leak() {
    return Math.min(1, mean(Population.Outcome::near) / mean(Population.Outcome::staying) - 1);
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
