package org.cellulate.decode.belief;

/** Puts chances in order by small whole numbers, so that they sort by counting. */
final class Ranks {
  /** How many ranks there are: eight for each halving, down to a chance of 2^-40. */
  static final int COUNT = 320;

  private static final int FINER_BITS = 20;
  private static final int CERTAIN = Float.floatToRawIntBits(1) >> FINER_BITS;

  private Ranks() {}

  /** Returns 0 for a chance of one or more, and more for a smaller chance. */
  static int of(double chance) {
    int rank = CERTAIN - (Float.floatToRawIntBits((float) chance) >> FINER_BITS);
    return Math.max(0, Math.min(COUNT - 1, rank));
  }
}
