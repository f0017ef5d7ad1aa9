package org.cellulate.simulate.rare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;
import org.cellulate.simulate.Rate;
import org.cellulate.simulate.sampling.FaultSpace;
import org.junit.jupiter.api.Test;

/** Many long repetition codes, of which one fails if it has half as many faults as it is long. */
class RateEstimatorTest {
  private static final int CODES = 100;
  private static final int LENGTH = 24;
  private static final double MEAN = 0.021;

  private double failureChance(IntList faults) {
    int[] occurrences = new int[CODES];
    for (int i = 0; i < faults.size(); i++) {
      if (++occurrences[faults.get(i) / LENGTH] == LENGTH / 2) {
        return 1;
      }
    }
    return 0;
  }

  private FaultSpace space() {
    ErrorModel.Builder model = ErrorModel.builder();
    for (int fault = 0; fault < CODES * LENGTH; fault++) {
      if (fault % LENGTH == 0) {
        model.observable(fault / LENGTH);
      } else {
        model.detector(fault - 1);
      }
      if (fault % LENGTH < LENGTH - 1) {
        model.detector(fault);
      }
      model.endError(MEAN);
    }
    double[] means = new double[CODES * LENGTH];
    Arrays.fill(means, MEAN);
    return new FaultSpace(
        means, model.build(), error -> error, 0.5, () -> false, () -> this::failureChance);
  }

  @Test
  void splittingFindsTheExactRateAmidManyFaultsThatDoNotMatter() {
    RateEstimator estimator =
        new RateEstimator(space(), 1, 1, System.nanoTime() + Long.MAX_VALUE / 2);
    while (!estimator.estimate().isWithin(0.4)) {
      estimator.advance();
    }
    double one = PoissonDistribution.of(LENGTH * MEAN).survivalProbability(LENGTH / 2 - 1);
    Rate rate = estimator.estimate().rate();
    assertThat(CODES * one).isBetween(rate.low(), rate.high());
  }
}
