package org.cellulate.simulate.rare;

import org.cellulate.simulate.Estimate;

/** A way to estimate a rate that is too small to sample, by independent runs. */
interface RareEventMethod {
  Estimate.Method name();

  /** Does a little more work. */
  void advance();

  /** Says whether it has found that it cannot give the rate. */
  boolean isStuck();

  PooledRuns pooled();

  /** Returns the exact chance of the failures that are known. */
  double lowerBound();

  /** Returns the highest lower limit on the rate from runs that are no longer pooled, or 0. */
  default double earlierLimit() {
    return 0;
  }
}
