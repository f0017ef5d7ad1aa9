package org.cellulate.simulate.curves;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** Where larger codes stop doing better than smaller ones, judged without any fit. */
final class Crossing {
  /** No one p outvotes more than a few others. */
  private static final double STRONGEST_VOTE = 3;

  /** At each ln p that two curves reach: by how many errors the largest code is the worse. */
  private final NavigableMap<Double, Double> votes = new TreeMap<>();

  /** Takes the points of each curve by ln p, smallest code first. */
  Crossing(List<NavigableMap<Double, ScalingPoint>> curves) {
    for (double logP : curves.stream().flatMap(curve -> curve.keySet().stream()).toList()) {
      List<NavigableMap<Double, ScalingPoint>> reaching =
          curves.stream().filter(c -> c.firstKey() <= logP && logP <= c.lastKey()).toList();
      if (reaching.size() > 1) {
        double[] small = interpolate(reaching.get(0), logP);
        double[] large = interpolate(reaching.get(reaching.size() - 1), logP);
        double vote = (large[0] - small[0]) / Math.sqrt(large[1] + small[1]);
        votes.put(logP, Math.max(-STRONGEST_VOTE, Math.min(STRONGEST_VOTE, vote)));
      }
    }
  }

  /** Returns the log odds, and their variance. */
  private static double[] interpolate(NavigableMap<Double, ScalingPoint> curve, double logP) {
    ScalingPoint below = Objects.requireNonNull(curve.floorEntry(logP)).getValue();
    ScalingPoint above = Objects.requireNonNull(curve.ceilingEntry(logP)).getValue();
    double part = below.equals(above) ? 0 : (logP - below.logP()) / (above.logP() - below.logP());
    return new double[] {
      below.logOdds() + part * (above.logOdds() - below.logOdds()),
      below.variance() + part * (above.variance() - below.variance())
    };
  }

  /** Returns the ln p that best parts the votes for larger codes from those against, if any. */
  OptionalDouble logP() {
    double sum = 0;
    double least = 0;
    Double lastBelow = null;
    for (Map.Entry<Double, Double> vote : votes.entrySet()) {
      sum += vote.getValue();
      if (sum < least) {
        least = sum;
        lastBelow = vote.getKey();
      }
    }
    Double firstAbove = lastBelow == null ? null : votes.higherKey(lastBelow);
    return lastBelow == null || firstAbove == null
        ? OptionalDouble.empty()
        : OptionalDouble.of((lastBelow + firstAbove) / 2);
  }

  /** Says whether curves were compared on both sides of an interval of ln p. */
  boolean surrounds(double from, double to) {
    return votes.firstKey() < from && to < votes.lastKey();
  }

  /** Says what to do about curves that do not cross. */
  String advice(String x) {
    double mean = votes.values().stream().mapToDouble(vote -> vote).average().orElse(0);
    if (mean < -1) {
      return "Larger codes do better here, so try higher " + x + ".";
    }
    return mean > 1
        ? "Larger codes do worse here, so try lower " + x + "."
        : "Take more shots, or a wider range of " + x + " that the codes share.";
  }
}
