package org.cellulate.simulate.rare;

import org.cellulate.simulate.Estimate;
import org.cellulate.simulate.Rate;

/**
 * What is known of a failure rate so far.
 *
 * @param rate unless converged, its value is only a guess, and its upper end is from direct
 *     sampling
 */
public record RateEstimate(Rate rate, Estimate.Method method, boolean converged) {
  /** What is known before any shot. */
  public static final RateEstimate NOTHING =
      new RateEstimate(Rate.of(0, 0), Estimate.Method.SAMPLING, false);

  /** Says whether both ends of the interval are within that fraction of the rate. */
  public boolean isWithin(double precision) {
    return converged && isWithin(rate, precision);
  }

  public static boolean isWithin(Rate rate, double precision) {
    double reach = precision * rate.value();
    return rate.high() - rate.value() <= reach && rate.value() - rate.low() <= reach;
  }

  /**
   * Returns the log of the factor that the interval spans, which is infinite until it converges.
   */
  double logWidth() {
    return converged ? logWidth(rate) : Double.POSITIVE_INFINITY;
  }

  static double logWidth(Rate rate) {
    return rate.low() > 0 ? Math.log(rate.high() / rate.low()) : Double.POSITIVE_INFINITY;
  }

  /** Returns the rate among a share of the shots that are kept, if that share {@code isKnown}. */
  RateEstimate over(Rate kept, boolean isKnown) {
    return kept.value() == 0
        ? NOTHING
        : new RateEstimate(
            capped(
                rate.value() / kept.value(),
                rate.low() / kept.high(),
                kept.low() == 0 ? 1 : rate.high() / kept.low()),
            method,
            converged && isKnown);
  }

  static Rate capped(double value, double low, double high) {
    return new Rate(Math.min(1, value), Math.min(1, low), Math.min(1, high));
  }

  static Rate complement(Rate rate) {
    return new Rate(1 - rate.value(), 1 - rate.high(), 1 - rate.low());
  }
}
