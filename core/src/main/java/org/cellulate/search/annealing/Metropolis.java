package org.cellulate.search.annealing;

import java.util.stream.IntStream;

/** How far uphill the Metropolis rule lets a move go, in temperatures: an exponential variable. */
public final class Metropolis {
  private static final int BITS = 14;

  /** Strict logarithms, so that a seed gives the same search on every machine. */
  private static final double[] VALUES =
      IntStream.range(0, 1 << BITS)
          .mapToDouble(i -> -StrictMath.log((i + 0.5) / (1 << BITS)))
          .toArray();

  private Metropolis() {}

  /** Returns the value that the highest bits of a random number select. */
  public static double uphill(int randomBits) {
    return VALUES[randomBits >>> (Integer.SIZE - BITS)];
  }
}
