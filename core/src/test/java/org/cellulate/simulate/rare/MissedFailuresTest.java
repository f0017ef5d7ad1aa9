package org.cellulate.simulate.rare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.Predicate;
import org.cellulate.noise.ErrorModel;
import org.cellulate.simulate.Rate;
import org.cellulate.simulate.sampling.FailureOracle;
import org.cellulate.simulate.sampling.FaultSpace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A chain of 11 faults fails once 6 of them occur, with a chance near 5e-22. One more fault is
 * rare, and the oracle alone knows what it does. Faults never cancel, as under erasure.
 */
class MissedFailuresTest {
  private static final int LENGTH = 11;
  private static final int RARE = LENGTH;
  private static final double MEAN = 1e-4;
  private static final double RARE_MEAN = 1e-9;

  /**
   * The rare fault fails half the time, if the faults that occur on the chain are {@code enough}.
   */
  private static RateEstimator estimator(Predicate<int[]> enough) {
    return estimator(enough, 0, 1);
  }

  /** Adds {@code harmless} faults that look just like the rare one. */
  private static RateEstimator estimator(Predicate<int[]> enough, int harmless, long seed) {
    ErrorModel.Builder model = ErrorModel.builder().observable(0);
    for (int fault = 0; fault < LENGTH - 1; fault++) {
      model.detector(fault).endError(MEAN).detector(fault);
    }
    model.endError(MEAN);
    for (int fault = 0; fault <= harmless; fault++) {
      model.detector(2).detector(5).detector(7).detector(8).endError(RARE_MEAN);
    }
    double[] means = new double[LENGTH + 1 + harmless];
    Arrays.setAll(means, fault -> fault >= RARE ? RARE_MEAN : MEAN);
    FailureOracle oracle =
        faults -> {
          int[] all = faults.toArray();
          int[] chain = Arrays.stream(all).filter(fault -> fault < RARE).distinct().toArray();
          boolean rare = Arrays.stream(all).anyMatch(fault -> fault == RARE);
          return chain.length > LENGTH / 2 ? 1 : rare && enough.test(chain) ? 0.5 : 0;
        };
    FaultSpace space =
        new FaultSpace(means, model.build(), error -> error, 0.5, () -> false, () -> oracle);
    return new RateEstimator(space, seed, 1, System.nanoTime() + Long.MAX_VALUE / 2);
  }

  private static void assertFinds(double exact, RateEstimator estimator) {
    double highestLow = 0;
    while (!estimator.estimate().isWithin(0.1)) {
      estimator.advance();
      RateEstimate estimate = estimator.estimate();
      if (estimate.converged()) {
        assertThat(estimate.rate().value()).isBetween(exact / 1.5, exact * 1.5);
      } else {
        assertThat(estimate.rate().low()).isBetween(highestLow, exact);
        highestLow = estimate.rate().low();
      }
    }
    Rate rate = estimator.estimate().rate();
    assertThat(highestLow).isGreaterThan(exact / 2);
    assertThat(exact).isBetween(rate.low(), rate.high());
  }

  @Test
  void aRareFaultThatFailsAloneIsFoundAndBoundsTheRateFromThenOn() {
    assertFinds(RARE_MEAN / 2, estimator(chain -> true));
  }

  @Test
  void aRareFaultThatNeedsAnyTwoOthersIsFound() {
    double pairs = LENGTH * (LENGTH - 1) / 2.0;
    assertFinds(RARE_MEAN / 2 * pairs * MEAN * MEAN, estimator(chain -> chain.length >= 2));
  }

  @Test
  void aRareFaultThatNeedsOneOtherFarFromItIsFound() {
    Predicate<int[]> hasFirst = chain -> Arrays.stream(chain).anyMatch(fault -> fault == 0);
    assertFinds(RARE_MEAN / 2 * MEAN, estimator(hasFirst));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void theOneRareFaultOfThousandsThatFailsWithTwoParticularOthersIsFound(long seed) {
    Predicate<int[]> hasBoth =
        chain -> Arrays.stream(chain).filter(f -> f == 5 || f == 8).count() == 2;
    assertFinds(RARE_MEAN / 2 * MEAN * MEAN, estimator(hasBoth, 2000, seed));
  }
}
