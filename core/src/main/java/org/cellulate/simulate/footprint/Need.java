package org.cellulate.simulate.footprint;

/**
 * A rate that some answer is waiting for.
 *
 * @param doubt how far the rate's interval moves the log of that answer
 */
record Need(MemoryRate rate, double doubt) {
  /** The doubt in an answer that has no interval yet. */
  private static final double UNKNOWN = 0.25;

  static Need unknown(MemoryRate rate) {
    return new Need(rate, UNKNOWN);
  }

  /** Returns the variance that a little more work would remove. */
  double promise() {
    return Math.pow(Math.min(UNKNOWN, doubt), 2) / (1 + rate.work());
  }
}
