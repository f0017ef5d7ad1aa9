package org.cellulate.simulate.footprint;

/**
 * A rate that must be known better before some answer is.
 *
 * @param uncertainty how far the rate's interval moves the log of that answer
 */
record PendingRate(MemoryRate rate, double uncertainty) {
  /** The uncertainty of an answer that has no interval yet. */
  private static final double UNKNOWN = 0.25;

  static PendingRate unknown(MemoryRate rate) {
    return new PendingRate(rate, UNKNOWN);
  }

  /** Returns about how much of the answer's variance one more unit of work would remove. */
  double varianceRemovedPerWork() {
    return Math.pow(Math.min(UNKNOWN, uncertainty), 2) / (1 + rate.work());
  }
}
