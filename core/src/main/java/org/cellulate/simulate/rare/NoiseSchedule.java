package org.cellulate.simulate.rare;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.cellulate.internal.support.IntList;

/**
 * Noises from the lowest at which failures are cheap to sample, down to the true one.
 *
 * @param heights falling, to 0
 * @param totals the mean number of faults in a shot, at each height
 * @param thinned the levels that are left by {@link Thinning}
 * @param needed the mean number of faults that matter, in a failure at the highest level
 */
record NoiseSchedule(
    NoiseScaling scaling, double[] heights, double[] totals, BitSet thinned, double needed) {
  private static final double CLIMB = 0.5;
  private static final int CLIMBING_SHOTS = 48;
  private static final int FAILURES = 6;

  /** The standard deviation of the log of a walker's weight, from one level to the next. */
  private static final double SPACING = 0.6;

  /** Minus the log of the share of failures that survive one thinning. */
  private static final double STRIDE = 1.4;

  private static final int THINNING_TRIES = 16;

  /**
   * Finds the levels by trial, unless nothing was seen to fail at any noise.
   *
   * @param core about how many faults a failure needs
   * @param rarest the most shots that a failure at the top should take
   */
  static Optional<NoiseSchedule> find(
      NoiseScaling scaling, double core, int rarest, FailureBuilder builder, Worker worker) {
    double ceiling = scaling.ceiling();
    double top = Math.min(ceiling, CLIMB);
    while (!fails(scaling, top, 2, top < ceiling ? CLIMBING_SHOTS : FAILURES * rarest, worker)) {
      if (top >= ceiling) {
        return Optional.empty();
      }
      top = Math.min(ceiling, top + CLIMB);
    }
    while (top > 0) {
      double lower = Math.max(0, top - 1 / core);
      if (!fails(scaling, lower, FAILURES, FAILURES * rarest, worker)) {
        break;
      }
      top = lower;
    }
    worker.level.moveTo(scaling, top);
    Thinning thinning = new Thinning(scaling, top, top - 1 / core, worker);
    IntList faults = new IntList();
    int survivors = 0;
    double needed = 0;
    for (int failures = 0; failures < FAILURES; ) {
      double loss = worker.shoot(faults);
      if (loss > 0) {
        failures++;
        needed += builder.shrink(new Failure(faults.toArray(), loss)).faults().length;
        for (int i = 0; i < THINNING_TRIES; i++) {
          survivors += thinning.survives(faults) ? 1 : 0;
        }
      }
    }
    // The fall in height that about a quarter of the failures survive.
    double stride =
        STRIDE / core / Math.max(1, Math.log(FAILURES * THINNING_TRIES / (survivors + 0.5)));
    return Optional.of(below(top, scaling, core, stride, needed / FAILURES, worker.level));
  }

  private static boolean fails(
      NoiseScaling scaling, double height, int wanted, int shots, Worker worker) {
    worker.level.moveTo(scaling, height);
    IntList faults = new IntList();
    int failures = 0;
    for (int shot = 0; shot < shots && failures < wanted; shot++) {
      failures += worker.shoot(faults) > 0 ? 1 : 0;
    }
    return failures == wanted;
  }

  private static NoiseSchedule below(
      double top,
      NoiseScaling scaling,
      double core,
      double stride,
      double needed,
      NoiseLevel level) {
    DoubleStream.Builder heights = DoubleStream.builder();
    DoubleStream.Builder totals = DoubleStream.builder();
    double height = top;
    BitSet thinned = new BitSet();
    for (int levels = 0; ; levels++) {
      level.moveTo(scaling, height);
      heights.add(height);
      totals.add(level.total());
      if (height == 0) {
        return new NoiseSchedule(
            scaling, heights.build().toArray(), totals.build().toArray(), thinned, needed);
      }
      double variance = scaling.variance(level, height);
      double spacing = SPACING / Math.sqrt(variance + core / 2);
      // Where a shot is little but its core, the ratios hardly swing, and cost no decoding.
      boolean thins = variance > 2 * core && stride > spacing;
      thinned.set(levels, thins);
      height = Math.max(0, height - (thins ? stride : spacing));
    }
  }

  /** Returns the highest level's height. */
  double top() {
    return heights[0];
  }

  /** Returns the number of the last level, which is the true noise. */
  int bottom() {
    return heights.length - 1;
  }

  /**
   * Returns the log of how much likelier some faults are one level below {@code level} than on it.
   */
  double logRatio(int level, IntList faults) {
    double sum = totals[level] - totals[level + 1];
    for (int i = 0; i < faults.size(); i++) {
      sum +=
          scaling.log(faults.get(i), heights[level + 1])
              - scaling.log(faults.get(i), heights[level]);
    }
    return sum;
  }
}
