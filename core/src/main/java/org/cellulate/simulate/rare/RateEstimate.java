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
}
