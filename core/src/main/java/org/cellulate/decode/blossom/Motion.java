package org.cellulate.decode.blossom;

/** How a region moves. The three values are chosen so that timing an arc needs no branch. */
final class Motion {
  private static final int SHRINKING_BIT = 30;

  static final int FROZEN = 0;
  static final int GROWING = 1;
  static final int SHRINKING = 1 << SHRINKING_BIT;

  /** Longer than any arc. */
  static final int NEVER = SHRINKING;

  private Motion() {}

  /** Returns 0, 1 or -1. */
  static int speed(int motion) {
    return (motion & GROWING) - (motion >> SHRINKING_BIT);
  }

  /**
   * Returns when a growing region closes a gap to another that has this motion: after the whole
   * gap, after half of it, or {@link #NEVER}. It is never, too, if the two are one region.
   */
  static int timeToClose(int gap, int region, int other, int motion) {
    int allOnesIfSame = ((other ^ region) - 1) >> (Integer.SIZE - 1);
    // Only the low five bits of a shift count, so the gap is halved for GROWING alone.
    return Math.max(gap >> motion, (motion | allOnesIfSame) & NEVER);
  }
}
