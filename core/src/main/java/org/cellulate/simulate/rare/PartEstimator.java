package org.cellulate.simulate.rare;

import org.cellulate.simulate.Rate;

/** Narrows the failure rate of one error model, step by step. */
interface PartEstimator {
  /** Adds about a third to the work done. After an interrupt, the estimate is still good. */
  void advance();

  /** Returns what is known of the rate among the shots that are kept. */
  RateEstimate estimate();

  /** Returns the share of shots that are kept. */
  default Rate kept() {
    return new Rate(1, 1, 1);
  }

  /** Returns the work done so far. */
  long work();

  boolean isOutOfTime();
}
