package org.cellulate.simulate.paths;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.cellulate.internal.support.CumulativeWeights;

/**
 * How often each root is drawn. Every root has a chance, but failures may lie in a small part of a
 * chip, as between two large holes. So the roots that paths were seen to take are preferred, and
 * those of the likeliest logicals.
 */
final class RootChances implements Serializable {
  private static final long serialVersionUID = 1;

  /** The most by which a root is preferred for the paths that were seen. */
  private static final double MOST_PREFERENCE = 30;

  /** The draws that follow each survey of the logicals, for each that goes to any root. */
  private static final double LIKELY_ODDS = 0.1;

  private final int[] roots;
  private final double[] sums;

  /** The usage and each survey have a weight for each detector, on any scale. */
  RootChances(int[] roots, double[] taken, List<double[]> surveys) {
    this.roots = roots;
    double mean = Math.max(Double.MIN_NORMAL, sum(roots, taken) / roots.length);
    sums =
        Arrays.stream(roots)
            .mapToDouble(root -> 1 + Math.min(MOST_PREFERENCE, 3 * taken[root] / mean))
            .toArray();
    double draws = LIKELY_ODDS * Arrays.stream(sums).sum();
    for (double[] likely : surveys) {
      double total = sum(roots, likely);
      for (int i = 0; total > 0 && i < sums.length; i++) {
        sums[i] += draws * (likely[roots[i]] / total);
      }
    }
    CumulativeWeights.accumulate(sums, 0, sums.length);
  }

  private static double sum(int[] roots, double[] weights) {
    return Arrays.stream(roots).mapToDouble(root -> weights[root]).sum();
  }

  int draw(SplittableRandom random) {
    return roots[CumulativeWeights.draw(sums, 0, sums.length, random)];
  }

  double chanceOf(int root) {
    int i = Arrays.binarySearch(roots, root);
    return (sums[i] - (i == 0 ? 0 : sums[i - 1])) / sums[sums.length - 1];
  }
}
