package org.cellulate.simulate.rare;

import java.util.List;
import java.util.function.UnaryOperator;
import org.cellulate.simulate.Estimate;
import org.cellulate.simulate.Rate;

/**
 * What is known of a failure rate so far.
 *
 * @param rate unless converged, its value is only a guess, and its upper end is from direct
 *     sampling
 * @param observables the rate of each, if they are told apart. A value may be NaN
 */
public record RateEstimate(
    Rate rate, Estimate.Method method, boolean converged, List<Rate> observables) {
  /** What is known before any shot. */
  public static final RateEstimate NOTHING =
      new RateEstimate(Rate.of(0, 0), Estimate.Method.SAMPLING, false);

  public RateEstimate(Rate rate, Estimate.Method method, boolean converged) {
    this(rate, method, converged, List.of());
  }

  /** Returns the rate of an observable that has only an upper limit. */
  static Rate atMost(double high) {
    return new Rate(Double.NaN, 0, high);
  }

  RateEstimate with(List<Rate> ofObservables) {
    return new RateEstimate(rate, method, converged, ofObservables);
  }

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
    if (kept.value() == 0) {
      return NOTHING;
    }
    UnaryOperator<Rate> divide =
        each ->
            capped(
                each.value() / kept.value(),
                each.low() / kept.high(),
                kept.low() == 0 ? 1 : each.high() / kept.low());
    return new RateEstimate(
        divide.apply(rate),
        method,
        converged && isKnown,
        observables.stream()
            .map(divide)
            .map(each -> isKnown ? each : atMost(each.high()))
            .toList());
  }

  static Rate capped(double value, double low, double high) {
    return new Rate(Math.min(1, value), Math.min(1, low), Math.min(1, high));
  }

  static Rate complement(Rate rate) {
    return new Rate(1 - rate.value(), 1 - rate.high(), 1 - rate.low());
  }
}
