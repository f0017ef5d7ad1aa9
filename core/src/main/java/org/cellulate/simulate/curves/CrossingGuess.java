package org.cellulate.simulate.curves;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * A first guess, with no fit, at where larger codes stop doing better than smaller ones. At each p
 * the largest and smallest code give a <em>z-score</em>: the difference of their log odds of
 * failure, over its standard error. The guess is where the running sum of the z-scores is least.
 */
final class CrossingGuess {
  /** Z-scores are clipped to this, so that no one p outweighs more than a few others. */
  private static final double LARGEST_Z = 3;

  /** At each ln p that two curves reach. A z-score is positive where the larger code is worse. */
  private final NavigableMap<Double, Double> zScores = new TreeMap<>();

  /** Takes the points of each curve by ln p, smallest code first. */
  CrossingGuess(List<NavigableMap<Double, ScalingPoint>> curves) {
    for (double logP : curves.stream().flatMap(curve -> curve.keySet().stream()).toList()) {
      List<NavigableMap<Double, ScalingPoint>> reaching =
          curves.stream().filter(c -> c.firstKey() <= logP && logP <= c.lastKey()).toList();
      if (reaching.size() > 1) {
        double[] small = interpolate(reaching.get(0), logP);
        double[] large = interpolate(reaching.get(reaching.size() - 1), logP);
        // With no error in either, the odds differ only by the numbers of shots.
        double z =
            small[2] + large[2] == 0 ? 0 : (large[0] - small[0]) / Math.sqrt(large[1] + small[1]);
        zScores.put(logP, Math.max(-LARGEST_Z, Math.min(LARGEST_Z, z)));
      }
    }
  }

  /** Returns the log odds, their variance, and the errors that they rest on. */
  private static double[] interpolate(NavigableMap<Double, ScalingPoint> curve, double logP) {
    ScalingPoint below = Objects.requireNonNull(curve.floorEntry(logP)).getValue();
    ScalingPoint above = Objects.requireNonNull(curve.ceilingEntry(logP)).getValue();
    double part = below.equals(above) ? 0 : (logP - below.logP()) / (above.logP() - below.logP());
    return new double[] {
      below.logOdds() + part * (above.logOdds() - below.logOdds()),
      below.variance() + part * (above.variance() - below.variance()),
      (double) below.errors() + above.errors()
    };
  }

  /** Returns the ln p that best parts the negative z-scores from the positive ones, if any. */
  OptionalDouble logP() {
    double sum = 0;
    double least = 0;
    Double lastBelow = null;
    for (Map.Entry<Double, Double> z : zScores.entrySet()) {
      sum += z.getValue();
      if (sum < least) {
        least = sum;
        lastBelow = z.getKey();
      }
    }
    Double firstAbove = lastBelow == null ? null : zScores.higherKey(lastBelow);
    return lastBelow == null || firstAbove == null
        ? OptionalDouble.empty()
        : OptionalDouble.of((lastBelow + firstAbove) / 2);
  }

  /** Says whether curves were compared on both sides of an interval of ln p. */
  boolean surrounds(double from, double to) {
    return zScores.firstKey() < from && to < zScores.lastKey();
  }

  /** Says what to do about curves that do not cross. */
  String advice(String x) {
    double mean = zScores.values().stream().mapToDouble(z -> z).average().orElse(0);
    if (mean < -1) {
      return "Larger codes do better here, so try higher " + x + ".";
    }
    return mean > 1
        ? "Larger codes do worse here, so try lower " + x + "."
        : "Take more shots, or a wider range of " + x + " that the codes share.";
  }
}
