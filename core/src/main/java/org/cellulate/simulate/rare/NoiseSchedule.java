package org.cellulate.simulate.rare;

import java.io.Serializable;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.cellulate.internal.support.IntList;

/**
 * The levels of splitting: from the lowest noise at which failures are cheap to sample, down to the
 * true one. They lie close enough that neighbours have much the same failures.
 *
 * @param logScales falling, to 0
 * @param totals the mean number of faults in a shot, at each level
 * @param thinned the levels that are left by {@link PoissonThinning}, and not by likelihood ratios
 * @param essential the mean number of essential faults in a failure at the top
 */
record NoiseSchedule(
    NoiseScaling scaling, double[] logScales, double[] totals, BitSet thinned, double essential)
    implements Serializable {
  /** The search for the top raises the log scale by this much, after so many shots. */
  private static final double STEP_UP = 0.5;

  private static final int SHOTS_PER_STEP_UP = 48;
  private static final int FAILURES = 6;

  /** The standard deviation of the log of a chain's weight, from one level to the next. */
  private static final double SPACING = 0.6;

  /** Minus the log of the share of failures that still fail after one thinning. */
  private static final double THINNING_LOSS = 1.4;

  private static final int THINNING_TRIES = 16;

  /**
   * Finds the levels by trial, unless nothing was seen to fail at any noise.
   *
   * @param failureSize about how many essential faults a failure has
   * @param shotsPerFailure the most shots that a failure at the top should take
   */
  static Optional<NoiseSchedule> find(
      NoiseScaling scaling,
      double failureSize,
      int shotsPerFailure,
      FailureBuilder builder,
      JobContext context) {
    double maxLogScale = scaling.maxLogScale();
    double top = Math.min(maxLogScale, STEP_UP);
    while (!fails(
        scaling,
        top,
        2,
        top < maxLogScale ? SHOTS_PER_STEP_UP : FAILURES * shotsPerFailure,
        context)) {
      if (top >= maxLogScale) {
        return Optional.empty();
      }
      top = Math.min(maxLogScale, top + STEP_UP);
    }
    while (top > 0) {
      double lower = Math.max(0, top - 1 / failureSize);
      if (!fails(scaling, lower, FAILURES, FAILURES * shotsPerFailure, context)) {
        break;
      }
      top = lower;
    }
    context.level.moveTo(scaling, top);
    PoissonThinning thinning = new PoissonThinning(scaling, top, top - 1 / failureSize, context);
    IntList faults = new IntList();
    int stillFailing = 0;
    double essential = 0;
    for (int failures = 0; failures < FAILURES; ) {
      double failureChance = context.drawShot(faults);
      if (failureChance > 0) {
        failures++;
        essential += builder.shrink(new Failure(faults.toArray(), failureChance)).faults().length;
        for (int i = 0; i < THINNING_TRIES; i++) {
          stillFailing += thinning.stillFails(faults) ? 1 : 0;
        }
      }
    }
    // The fall in log scale after which about a quarter of the failures still fail.
    double thinningStep =
        THINNING_LOSS
            / failureSize
            / Math.max(1, Math.log(FAILURES * THINNING_TRIES / (stillFailing + 0.5)));
    return Optional.of(
        below(top, scaling, failureSize, thinningStep, essential / FAILURES, context.level));
  }

  private static boolean fails(
      NoiseScaling scaling, double logScale, int wanted, int shots, JobContext context) {
    context.level.moveTo(scaling, logScale);
    IntList faults = new IntList();
    int failures = 0;
    for (int shot = 0; shot < shots && failures < wanted; shot++) {
      failures += context.drawShot(faults) > 0 ? 1 : 0;
    }
    return failures == wanted;
  }

  private static NoiseSchedule below(
      double top,
      NoiseScaling scaling,
      double failureSize,
      double thinningStep,
      double essential,
      NoiseLevel level) {
    DoubleStream.Builder logScales = DoubleStream.builder();
    DoubleStream.Builder totals = DoubleStream.builder();
    double logScale = top;
    BitSet thinned = new BitSet();
    for (int levels = 0; ; levels++) {
      level.moveTo(scaling, logScale);
      logScales.add(logScale);
      totals.add(level.total());
      if (logScale == 0) {
        return new NoiseSchedule(
            scaling, logScales.build().toArray(), totals.build().toArray(), thinned, essential);
      }
      double variance = scaling.variance(level, logScale);
      double spacing = SPACING / Math.sqrt(variance + failureSize / 2);
      // Where a shot is little but its essential faults, the ratios hardly vary, and cost no
      // decoding.
      boolean thins = variance > 2 * failureSize && thinningStep > spacing;
      thinned.set(levels, thins);
      logScale = Math.max(0, logScale - (thins ? thinningStep : spacing));
    }
  }

  /** Returns the top level's log scale. */
  double top() {
    return logScales[0];
  }

  /** Returns the number of the last level, which is the true noise. */
  int bottom() {
    return logScales.length - 1;
  }

  /**
   * Returns the log of how much likelier some faults are one level below {@code level} than on it.
   */
  double logRatio(int level, IntList faults) {
    double sum = totals[level] - totals[level + 1];
    for (int i = 0; i < faults.size(); i++) {
      sum +=
          scaling.log(faults.get(i), logScales[level + 1])
              - scaling.log(faults.get(i), logScales[level]);
    }
    return sum;
  }
}
