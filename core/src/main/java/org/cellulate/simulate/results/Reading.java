package org.cellulate.simulate.results;

/**
 * One point of a curve on the scales where curves near a threshold are almost straight: the log
 * odds of failure against the log of p. Half a shot on each side keeps the odds finite.
 */
record Reading(double size, double logP, long errors, long shots) {
  double logOdds() {
    return Math.log((errors + 0.5) / (shots - errors + 0.5));
  }

  double variance() {
    return 1 / (errors + 0.5) + 1 / (shots - errors + 0.5);
  }

  /** Says whether both outcomes were seen, without which the odds are only a bound. */
  boolean isMeasured() {
    return errors > 0 && errors < shots;
  }

  /** Returns the correlation of two readings in which a shot that fails at one p fails above it. */
  double nestedCorrelation(Reading other) {
    double shared = (double) Math.min(shots, other.shots) / Math.max(shots, other.shots);
    return Math.sqrt(shared) * Math.exp(-Math.abs(logOdds() - other.logOdds()) / 2);
  }
}
