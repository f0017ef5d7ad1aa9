package org.cellulate.simulate.rare;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.cellulate.internal.support.IntList;

/**
 * Noises from the lowest at which failures are cheap to sample, down to the true one.
 *
 * @param heights falling, to 0
 * @param totals the mean number of faults in a shot, at each height
 */
record Ladder(Boost boost, double[] heights, double[] totals) {
  private static final double CLIMB = 0.5;
  private static final int CLIMBING_SHOTS = 48;
  private static final int FAILURES = 6;

  /** The standard deviation of the log of a walker's weight, from one rung to the next. */
  private static final double SPACING = 0.6;

  /**
   * Finds the rungs by trial, unless nothing was seen to fail at any noise.
   *
   * @param core about how many faults a failure needs
   * @param rarest the most shots that a failure at the top should take
   */
  static Optional<Ladder> find(Boost boost, double core, int rarest, Trials trials) {
    double ceiling = boost.ceiling();
    double top = Math.min(ceiling, CLIMB);
    while (!fails(boost, top, 2, top < ceiling ? CLIMBING_SHOTS : FAILURES * rarest, trials)) {
      if (top >= ceiling) {
        return Optional.empty();
      }
      top = Math.min(ceiling, top + CLIMB);
    }
    while (top > 0) {
      double lower = Math.max(0, top - 1 / core);
      if (!fails(boost, lower, FAILURES, FAILURES * rarest, trials)) {
        break;
      }
      top = lower;
    }
    return Optional.of(below(top, boost, core, trials.rung));
  }

  private static boolean fails(Boost boost, double height, int wanted, int shots, Trials trials) {
    trials.rung.moveTo(boost, height);
    IntList faults = new IntList();
    int failures = 0;
    for (int shot = 0; shot < shots && failures < wanted; shot++) {
      failures += trials.shoot(faults) > 0 ? 1 : 0;
    }
    return failures == wanted;
  }

  private static Ladder below(double top, Boost boost, double core, Rung rung) {
    DoubleStream.Builder heights = DoubleStream.builder();
    DoubleStream.Builder totals = DoubleStream.builder();
    double height = top;
    while (true) {
      rung.moveTo(boost, height);
      heights.add(height);
      totals.add(rung.total());
      if (height == 0) {
        return new Ladder(boost, heights.build().toArray(), totals.build().toArray());
      }
      height = Math.max(0, height - SPACING / Math.sqrt(boost.variance(rung, height) + core / 2));
    }
  }

  /** Returns the number of the last rung, which is the true noise. */
  int bottom() {
    return heights.length - 1;
  }

  /**
   * Returns the log of how much likelier some faults are one rung below {@code rung} than on it.
   */
  double logRatio(int rung, IntList faults) {
    double sum = totals[rung] - totals[rung + 1];
    for (int i = 0; i < faults.size(); i++) {
      sum += boost.log(faults.get(i), heights[rung + 1]) - boost.log(faults.get(i), heights[rung]);
    }
    return sum;
  }
}
