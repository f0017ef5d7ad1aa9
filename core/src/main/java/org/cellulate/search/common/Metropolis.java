package org.cellulate.search.common;

import java.util.stream.IntStream;

/**
 * The Metropolis rule as a threshold: a move is accepted if it raises the energy by at most the
 * temperature times an exponential random variable. The threshold is drawn before the move is
 * scored, so scoring can stop as soon as it is passed.
 */
public final class Metropolis {
  private static final int BITS = 14;

  /** Strict logarithms, so that a seed gives the same search on every machine. */
  private static final double[] VALUES =
      IntStream.range(0, 1 << BITS)
          .mapToDouble(i -> -StrictMath.log((i + 0.5) / (1 << BITS)))
          .toArray();

  private Metropolis() {}

  /** Returns the exponential variable that the highest bits of a random number select. */
  public static double allowedRise(int randomBits) {
    return VALUES[randomBits >>> (Integer.SIZE - BITS)];
  }
}
