package org.cellulate.simulate.rare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.TDistribution;
import org.cellulate.simulate.Rate;

/**
 * The mean of independent {@link SplittingRun}s, each weighted by its chains, and an interval from
 * their spread. The <em>effective</em> number of runs is (Σw)² / Σw², where w is what each adds to
 * the mean.
 */
final class PooledRuns {
  private static final int FEWEST_RUNS = 16;

  /** Fewer runs often miss a small share of the failures by luck alone. */
  private static final int RUNS_BEFORE_GIVING_UP = 48;

  /** With fewer effective runs, the tail of their distribution has not been seen yet. */
  private static final double FEWEST_EFFECTIVE = 10;

  /** Widens Student's interval, since the rates are skewed and work stops when they agree. */
  private static final double WIDENING = 1.15;

  /** A share of the rate that is too small to matter. */
  private static final double NEGLIGIBLE = 0.02;

  /** A share of the rate that is too large to be put down to the luck of the chains. */
  private static final double LARGE_SHARE = 0.2;

  /** The checks on the runs are made on all failures, and say little of a smaller share of them. */
  private static final double LEAST_COUNTED = 0.005;

  /** A difference of so many standard errors is taken to be real. */
  private static final double SIGNIFICANT_ERRORS = 3;

  private static final List<ToDoubleFunction<SplittingRun.Outcome>> PARTS =
      List.of(SplittingRun.Outcome::splittingPart, SplittingRun.Outcome::importancePart);

  private final List<SplittingRun.Outcome> outcomes = new ArrayList<>();

  private final double fewestEffective;
  private final double unseenShare;
  private final double unseenRuns;

  PooledRuns() {
    this(FEWEST_EFFECTIVE, 0, 0);
  }

  /**
   * The upper end allows for a share of the rate, and for so many effective runs, that none saw.
   */
  PooledRuns(double fewestEffective, double unseenShare, double unseenRuns) {
    this.fewestEffective = fewestEffective;
    this.unseenShare = unseenShare;
    this.unseenRuns = unseenRuns;
  }

  void add(SplittingRun.Outcome outcome) {
    outcomes.add(outcome);
  }

  int runs() {
    return outcomes.size();
  }

  /** Returns the mean rate, or 0 before there is one. */
  double mean() {
    return outcomes.isEmpty() ? 0 : mean(SplittingRun.Outcome::rate);
  }

  /** Returns the log of how much likelier the chains find failure at the highest noise. */
  double logRatio() {
    return Math.log(mean(SplittingRun.Outcome::topRate))
        - Math.log(Math.max(Double.MIN_NORMAL, meanByChains()));
  }

  /** Returns the mean rate as the chains alone see it. */
  double meanByChains() {
    return mean(SplittingRun.Outcome::rateByChains);
  }

  /** Returns the rate and its interval, if the spread of the runs can be trusted. */
  Optional<Rate> rate() {
    double effective = effectiveRuns(SplittingRun.Outcome::rate);
    if (effective > 0
        && spillover() * mean(SplittingRun.Outcome::importancePart) > NEGLIGIBLE * mean()) {
      // The steady share of importance sampling would hide that the chains' share rests on a few.
      effective = Math.min(effective, effectiveRuns(SplittingRun.Outcome::rateByChains));
    }
    return effective >= fewestEffective && !missesFailures()
        ? Optional.of(interval(effective))
        : Optional.empty();
  }

  /** Says whether any run met a failure that does not {@link JobContext#counts count}. */
  boolean excludesFailures() {
    return sum(SplittingRun.Outcome::excludedPart) > 0;
  }

  /** Returns the part of a rate whose failures count, if enough runs have met those. */
  Optional<Rate> countedPartOf(Rate all) {
    return partOf(all, each -> each.rate() - each.excludedPart(), 0);
  }

  /**
   * Returns the part of a rate whose failures get one observable wrong, if enough runs have met
   * those. Whatever the runs could have missed of the whole might all be in this part.
   */
  Optional<Rate> observablePartOf(Rate all, int observable) {
    double unseen = Math.max(unseenShare, NEGLIGIBLE) + escapingShare();
    return partOf(all, each -> each.observableParts()[observable], unseen);
  }

  private Optional<Rate> partOf(
      Rate all, ToDoubleFunction<SplittingRun.Outcome> counted, double unseen) {
    double share = mean(counted) / mean();
    double effective = effectiveRuns(counted);
    if (!(effective >= fewestEffective && share > LEAST_COUNTED)) {
      return Optional.empty();
    }
    double error = relativeError(each -> counted.applyAsDouble(each) - share * each.rate());
    double spread = WIDENING * quantile(effective) * error / share;
    double value = share * all.value();
    double up = Math.expm1(Math.hypot(Math.log(all.high() / all.value()), spread));
    return Optional.of(
        new Rate(
            value,
            value / Math.exp(Math.hypot(Math.log(all.value() / all.low()), spread)),
            Math.min(1, value * (1 + Math.hypot(up, unseen / share)))));
  }

  /** Failures that have a share of 3/n may well escape all of n chains, and leave no spread. */
  private double escapingShare() {
    return 3 / sum(SplittingRun.Outcome::chains);
  }

  private static double quantile(double effective) {
    return TDistribution.of(effective - 1).inverseCumulativeProbability(0.975);
  }

  /** Returns a lower limit on the rate, or 0. Failures that were missed can only add to it. */
  double lowerLimit() {
    double effective = effectiveRuns(SplittingRun.Outcome::rate);
    return effective >= fewestEffective ? interval(effective).low() : 0;
  }

  /** Returns how many equal runs a part's mean rests on, or 0 while there are too few. */
  private double effectiveRuns(ToDoubleFunction<SplittingRun.Outcome> part) {
    double mean = mean();
    return outcomes.size() >= FEWEST_RUNS && mean > Double.MIN_NORMAL
        ? effectiveCount(each -> each.chains() * part.applyAsDouble(each) / mean)
        : 0;
  }

  private Rate interval(double effective) {
    double mean = mean();
    double quantile = quantile(effective);
    // Each part has a log scale of its own, since one may be far more skewed than their sum looks.
    double below = 0;
    double above = unseenShare + escapingShare();
    for (ToDoubleFunction<SplittingRun.Outcome> part : PARTS) {
      double share = mean(part) / mean;
      double factor = share > 0 ? Math.exp(WIDENING * quantile * relativeError(part) / share) : 1;
      below = Math.hypot(below, share * (1 - 1 / factor));
      above = Math.hypot(above, share * (factor - 1));
    }
    return new Rate(
        Math.min(1, mean),
        mean * (1 - below),
        Math.min(1, mean * (1 + above + unseenRuns / effective)));
  }

  /** Returns the work that a relative standard error of 1 takes. An error of e takes 1/e² of it. */
  double cost() {
    double error = relativeError(SplittingRun.Outcome::rate);
    return error * error * outcomes.stream().mapToDouble(SplittingRun.Outcome::work).sum();
  }

  /** Says whether failures are still missed after so many runs that more may not help. */
  boolean keepsMissingFailures() {
    return outcomes.size() >= RUNS_BEFORE_GIVING_UP && missesFailures();
  }

  /**
   * Says whether importance sampling found failures that the chains did not, and moves lead from
   * these to others that it does not draw. Nothing counts those others, so the mean is too low.
   */
  private boolean missesFailures() {
    if (outcomes.size() < FEWEST_RUNS) {
      return false;
    }
    ToDoubleFunction<SplittingRun.Outcome> unseen =
        each -> each.importancePart() - each.importancePartByChains();
    double missed = mean(unseen) / mean();
    double halfOfPart = mean(SplittingRun.Outcome::importancePart) / mean() / 2;
    return missed
            > Math.max(
                SIGNIFICANT_ERRORS * relativeError(unseen), Math.min(halfOfPart, LARGE_SHARE))
        && missed * spillover() > NEGLIGIBLE;
  }

  /**
   * Returns about what is added by failures that are like those of importance sampling, but that it
   * does not draw. It is a share of the importance part, and at most 1.
   */
  private double spillover() {
    return Math.min(
        1, mean(SplittingRun.Outcome::importancePart) / mean(SplittingRun.Outcome::closedPart) - 1);
  }

  private double mean(ToDoubleFunction<SplittingRun.Outcome> part) {
    return sum(each -> each.chains() * part.applyAsDouble(each))
        / sum(SplittingRun.Outcome::chains);
  }

  /** Returns the standard error of a part's mean, over the mean rate. */
  private double relativeError(ToDoubleFunction<SplittingRun.Outcome> part) {
    double mean = mean(part);
    double scale = sum(each -> each.chains() * each.rate());
    double squares =
        sum(each -> Math.pow(each.chains() * (part.applyAsDouble(each) - mean) / scale, 2));
    return Math.sqrt(squares / (1 - 1 / effectiveCount(SplittingRun.Outcome::chains)));
  }

  private double effectiveCount(ToDoubleFunction<SplittingRun.Outcome> weight) {
    return Math.pow(sum(weight), 2) / sum(each -> Math.pow(weight.applyAsDouble(each), 2));
  }

  private double sum(ToDoubleFunction<SplittingRun.Outcome> term) {
    return outcomes.stream().mapToDouble(term).sum();
  }
}
