package org.cellulate.simulate.paths;

import java.io.Serializable;
import java.util.Arrays;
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

  /** The draws that go to the likeliest logicals, for each that goes to any root. */
  private static final double LIKELY_ODDS = 0.15;

  private final int[] roots;
  private final double[] sums;

  /** Both arrays have a weight for each detector, on any scale. */
  RootChances(int[] roots, double[] taken, double[] likely) {
    this.roots = roots;
    double mean = Math.max(Double.MIN_NORMAL, sum(roots, taken) / roots.length);
    sums =
        Arrays.stream(roots)
            .mapToDouble(root -> 1 + Math.min(MOST_PREFERENCE, 3 * taken[root] / mean))
            .toArray();
    double scale =
        LIKELY_ODDS * Arrays.stream(sums).sum() / Math.max(Double.MIN_NORMAL, sum(roots, likely));
    for (int i = 0; i < sums.length; i++) {
      sums[i] += likely[roots[i]] > 0 ? scale * likely[roots[i]] : 0;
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
