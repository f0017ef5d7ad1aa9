package org.cellulate.internal.support;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Draws by binary search in running sums of weights. */
public final class CumulativeWeights {
  private CumulativeWeights() {}

  /** Replaces each weight from {@code from} up to {@code to} by its sum with those before it. */
  public static void accumulate(double[] weights, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      weights[i] += weights[i - 1];
    }
  }

  /** Draws an index of a range that was accumulated, with a chance in step with its weight. */
  public static int draw(double[] sums, int from, int to, SplittableRandom random) {
    int found = Arrays.binarySearch(sums, from, to - 1, random.nextDouble() * sums[to - 1]);
    return found < 0 ? ~found : found;
  }
}
