package org.cellulate.decode.belief;

/**
 * Minus the logarithm of a chance as a small whole number, read from the bits of a float. It is
 * cheap to work out, and sorts by counting.
 */
final class QuantizedWeight {

  /** How many values there are: eight for each halving, down to a chance of 2^-40. */
  static final int COUNT = 320;

  private static final int FINER_BITS = 20;
  private static final int CERTAIN = Float.floatToRawIntBits(1) >> FINER_BITS;

  private QuantizedWeight() {}

  /** Returns 0 for a chance of one or more, and more for a smaller chance. */
  static int of(double chance) {
    int weight = CERTAIN - (Float.floatToRawIntBits((float) chance) >> FINER_BITS);
    return Math.max(0, Math.min(COUNT - 1, weight));
  }
}
