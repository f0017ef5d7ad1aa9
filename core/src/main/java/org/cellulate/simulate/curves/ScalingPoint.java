package org.cellulate.simulate.curves;

import org.cellulate.simulate.Rate;

/**
 * One point of a curve on the scales where curves near a threshold are almost straight: the log
 * odds of failure against the log of p. Half a shot on each side keeps the odds finite.
 */
record ScalingPoint(
    double size, double logP, double logOdds, double variance, long errors, long shots) {
  /** The step in the log odds of a shot over which a change of unit is differentiated. */
  private static final double STEP = 1e-4;

  static ScalingPoint of(double x, SweepPoint point, RateUnit unit) {
    long errors = point.stats().errors();
    long shots = point.stats().kept();
    double logOdds = shotLogOdds(errors, shots);
    double variance = 1 / (errors + 0.5) + 1 / (shots - errors + 0.5);
    if (unit.perRound() || unit.perQubit()) {
      Rate near = new Rate(chance(logOdds), chance(logOdds - STEP), chance(logOdds + STEP));
      Rate converted = unit.convert(near, point);
      double slope = (logit(converted.high()) - logit(converted.low())) / (2 * STEP);
      logOdds = logit(converted.value());
      variance *= slope * slope;
    }
    return new ScalingPoint(point.size(), Math.log(x), logOdds, variance, errors, shots);
  }

  /** Says whether both outcomes were seen, without which the odds are only a bound. */
  boolean isMeasured() {
    return errors > 0 && errors < shots;
  }

  /** Returns the correlation of two points in which a shot that fails at one p fails above it. */
  double nestedCorrelation(ScalingPoint other) {
    double shared = (double) Math.min(shots, other.shots) / Math.max(shots, other.shots);
    double gap = shotLogOdds(errors, shots) - shotLogOdds(other.errors, other.shots);
    return Math.sqrt(shared) * Math.exp(-Math.abs(gap) / 2);
  }

  private static double shotLogOdds(long errors, long shots) {
    return Math.log((errors + 0.5) / (shots - errors + 0.5));
  }

  private static double chance(double logOdds) {
    return 1 / (1 + Math.exp(-logOdds));
  }

  private static double logit(double chance) {
    return Math.log(chance) - Math.log1p(-chance);
  }
}
