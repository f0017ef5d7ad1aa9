package org.cellulate.simulate.rare;

import java.util.Arrays;
import java.util.List;

/**
 * Says which failures a schedule's highest noise shows too seldom, and how to mend that.
 *
 * <p>If all means are multiplied by s, a failure of k faults gets s<sup>k</sup> times likelier. So
 * one that has fewer faults than most can rule at the true noise, and yet be all but absent at the
 * highest. It keeps its share at every noise if the slopes of its faults add up to {@code order}.
 *
 * @param top the highest level of the schedule that scales all faults alike
 * @param order the slope of the log of the rate along that schedule: about how many faults its
 *     failures have
 */
record Undersampling(double[] means, double top, double order) {
  /** A failure is undersampled if its share at the top is less by this factor. */
  private static final double TOLERATED = 5;

  /** The faults of a failure that are within this factor of its rarest are raised together. */
  private static final double SIMILAR = 10;

  /** Returns by what factor the top lowers a failure's share, or 0 if that does no harm. */
  double factor(Failure failure, NoiseScaling scaling) {
    double slope = slope(failure);
    double lacking = 0;
    for (int fault : rarest(failure)) {
      lacking += slope - scaling.slope(fault);
    }
    double factor = Math.exp(lacking * top);
    return lacking > 0.5 && factor > TOLERATED ? factor : 0;
  }

  /** Returns a scaling under which none of the {@code failures} is undersampled. */
  NoiseScaling mend(NoiseScaling scaling, List<Failure> failures) {
    double[] slopes = new double[means.length];
    Arrays.setAll(slopes, scaling::slope);
    for (Failure failure : failures) {
      double slope = slope(failure);
      for (int fault : rarest(failure)) {
        slopes[fault] = Math.max(slopes[fault], slope);
      }
    }
    return new NoiseScaling(means, slopes);
  }

  /** Returns the slope that the rarest faults of a failure need, if the rest have slope 1. */
  private double slope(Failure failure) {
    int[] rarest = rarest(failure);
    double others = 0;
    for (int fault : failure.faults()) {
      // A fault that is common cannot rise all the way.
      others +=
          isRarest(fault, failure) ? 0 : Math.min(1, NoiseScaling.headroom(means[fault]) / top);
    }
    return (order - others) / rarest.length;
  }

  private int[] rarest(Failure failure) {
    return Arrays.stream(failure.faults()).filter(fault -> isRarest(fault, failure)).toArray();
  }

  private boolean isRarest(int fault, Failure failure) {
    return means[fault] <= SIMILAR * means[failure.faults()[0]];
  }
}
