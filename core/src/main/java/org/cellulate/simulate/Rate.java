package org.cellulate.simulate;

import java.util.function.DoubleUnaryOperator;

/**
 * An estimate of a probability, with its 95% confidence interval.
 *
 * @param value NaN where only the interval is known, as for an estimate that has not converged
 */
public record Rate(double value, double low, double high) {
  /** 95% of a normal distribution lies within this many standard deviations. */
  private static final double Z = 1.959963984540054;

  /** Returns Wilson's score interval, which stays sensible with few hits or none. */
  public static Rate of(long hits, long trials) {
    if (trials == 0) {
      return new Rate(0, 0, 1);
    }
    double value = (double) hits / trials;
    double centre = hits + Z * Z / 2;
    double reach = Z * Math.sqrt(hits * (1 - value) + Z * Z / 4);
    return new Rate(
        value,
        hits == 0 ? 0 : (centre - reach) / (trials + Z * Z),
        hits == trials ? 1 : (centre + reach) / (trials + Z * Z));
  }

  /**
   * Returns 1 - (1 - P)^(1/k): the rate at which {@code k} qubits that fail independently give this
   * rate P for their block. It is derived, not counted. Where one fault takes several qubits, their
   * true mean rate is higher, though never above P.
   */
  public Rate perQubit(double k) {
    return k == 1 ? this : new Rate(root(value, k), root(low, k), root(high, k));
  }

  /**
   * Returns the chance that one of {@code rounds} flips any of the {@code observables}, if each
   * round flips each of them independently. For one observable it is (1 - (1 - 2P)^(1/rounds)) / 2.
   * This is sinter's conversion, by which a rate above one half mirrors the rate as far below it.
   */
  public Rate perRound(double rounds, double observables) {
    DoubleUnaryOperator oneRound =
        shot -> {
          double flipped = root(shot, observables);
          double rarer = root(2 * Math.min(flipped, 1 - flipped), rounds) / 2;
          return root(flipped > 0.5 ? 1 - rarer : rarer, 1 / observables);
        };
    return rounds == 1
        ? this
        : new Rate(
            oneRound.applyAsDouble(value),
            oneRound.applyAsDouble(low),
            oneRound.applyAsDouble(high));
  }

  private static double root(double block, double k) {
    return -Math.expm1(Math.log1p(-block) / k);
  }
}
