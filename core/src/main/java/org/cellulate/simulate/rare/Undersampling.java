package org.cellulate.simulate.rare;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * Says which failures the chains meet too seldom, and finds a scaling of the noise that corrects
 * it. The failures must list their rarest fault first.
 *
 * <p>If all means are multiplied by s, a failure of k faults gets s<sup>k</sup> times likelier. So
 * one that has fewer faults than most can cause most of the true rate, and yet be all but absent at
 * the highest noise. It keeps its share at every noise if its faults' slopes add up to the order.
 *
 * @param top the greatest log scale of the schedule that scales all faults alike
 * @param order the slope of the log of the rate along that schedule: about how many faults its
 *     failures have
 * @param reached where some of its chains ended, with only the essential faults
 * @param sampled whether importance sampling near the logicals draws a failure often enough
 */
record Undersampling(
    double[] means,
    FaultClasses classes,
    double top,
    double order,
    List<Failure> reached,
    Predicate<Failure> sampled) {
  /** A failure is undersampled if its share at the top is less by this factor. */
  private static final double TOLERATED = 5;

  /** Faults whose means are within this factor are about as rare. */
  private static final double SIMILAR = 10;

  /** Chains reach a kind of failure unaided if this share of them end at one like it. */
  private static final double OFTEN = 0.3;

  /** A class of faults is minor if it is less than this share of the noise. */
  private static final double MINOR_SHARE = 0.01;

  /** Returns by what factor the top lowers a failure's share, or 0 if that does no harm. */
  double factor(Failure failure, NoiseScaling scaling) {
    double needed = neededSlope(failure);
    double lacking = 0;
    for (int i = 0; i < rarest(failure); i++) {
      lacking += needed - scaling.slope(failure.faults()[i]);
    }
    double factor = Math.exp(lacking * top);
    boolean harmless =
        factor <= TOLERATED
            || isOftenReached(failure)
            || (!isUnusual(failure.faults()[0]) && sampled.test(failure));
    return harmless ? 0 : factor;
  }

  /** Says whether a fault is of a minor class, or far rarer than those of most chains' failures. */
  boolean isUnusual(int fault) {
    long likelier =
        reached.stream().filter(other -> means[other.faults()[0]] > SIMILAR * means[fault]).count();
    return classes.of(fault).share() < MINOR_SHARE || 2 * likelier > reached.size();
  }

  private boolean isOftenReached(Failure failure) {
    double mean = means[failure.faults()[0]];
    long alike =
        reached.stream()
            .filter(other -> other.faults().length <= failure.faults().length)
            .mapToDouble(other -> means[other.faults()[0]])
            .filter(other -> other < SIMILAR * mean && mean < SIMILAR * other)
            .count();
    return alike > OFTEN * reached.size();
  }

  /**
   * Returns a scaling that gives the unusual faults of the {@code failures} the slopes that they
   * need. To raise some of the ordinary faults would only make the failures of the others rarer.
   */
  NoiseScaling raise(NoiseScaling scaling, List<Failure> failures) {
    double[] slopes = new double[means.length];
    Arrays.setAll(slopes, scaling::slope);
    for (Failure failure : failures) {
      double needed = neededSlope(failure);
      for (int i = 0; i < rarest(failure); i++) {
        int fault = failure.faults()[i];
        if (isUnusual(fault)) {
          slopes[fault] = Math.max(slopes[fault], needed);
        }
      }
    }
    return new NoiseScaling(means, slopes);
  }

  /** Returns the slope that the rarest faults of a failure need, if the rest have slope 1. */
  private double neededSlope(Failure failure) {
    int rarest = rarest(failure);
    double others = 0;
    for (int i = rarest; i < failure.faults().length; i++) {
      // A fault that is common cannot rise all the way.
      others += Math.min(1, NoiseScaling.maxLog(means[failure.faults()[i]]) / top);
    }
    return (order - others) / rarest;
  }

  /** Returns how many of a failure's faults are about as rare as its first. */
  private int rarest(Failure failure) {
    int[] faults = failure.faults();
    int count = 0;
    while (count < faults.length && means[faults[count]] <= SIMILAR * means[faults[0]]) {
      count++;
    }
    return count;
  }
}
