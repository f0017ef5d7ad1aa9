package org.cellulate.simulate.rare;

import org.cellulate.simulate.Rate;

/** Narrows the failure rate of one error model, step by step. */
interface PartEstimator {
  /** Adds about a third to the work done. After an interrupt, the estimate is still good. */
  void advance();

  /** Returns what is known of the rate among the shots that are kept. */
  RateEstimate estimate();

  /** Returns the share of shots that are discarded. */
  default Rate discards() {
    return new Rate(0, 0, 0);
  }

  /** Says whether that share is known as well as it is wanted. */
  default boolean hasDiscardsWithin(double precision) {
    return true;
  }

  /** Returns the work done so far. */
  long work();

  boolean isOutOfTime();
}
