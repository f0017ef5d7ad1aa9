package org.cellulate.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import org.cellulate.decode.Decoders;
import org.cellulate.decode.Postselection;
import org.cellulate.simulate.rare.RateEstimate;
import org.cellulate.simulate.rare.RateEstimator;
import org.cellulate.simulate.sampling.FaultSpace;
import org.cellulate.simulate.sampling.ModelSpaceRecipe;
import org.cellulate.simulate.sampling.SentModel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObservableRatesTest {
  private static RateEstimate estimate(Repetitions codes, boolean ofEach, long seed) {
    int observables = ofEach ? codes.rates().size() : 0;
    FaultSpace space =
        new ModelSpaceRecipe(
                new SentModel(codes.model()),
                Decoders.matching(),
                Postselection.none(),
                observables)
            .build()
            .get(0);
    RateEstimator estimator =
        new RateEstimator(space, seed, 1, System.nanoTime() + Long.MAX_VALUE / 2);
    while (!estimator.estimate().isWithin(0.12)) {
      estimator.advance();
    }
    return estimator.estimate();
  }

  /** The second code fails about a third as often as the first, and the others hardly ever. */
  @ParameterizedTest
  @CsvSource({"SAMPLING, 3, 0.02, 0.0115", "SPLITTING, 5, 1e-4, 7e-5", "PATHS, 9, 1e-3, 8e-4"})
  void eachOfSeparateCodesGetsItsOwnRateOrAnUpperLimit(
      Estimate.Method method, int length, double first, double second) {
    Repetitions codes =
        new Repetitions().add(1, length, first).add(1, length, second).add(12, length, first / 100);
    int covered = 0;
    for (int seed = 0; seed < 3; seed++) {
      RateEstimate found = estimate(codes, true, seed);
      assertThat(found.method()).isEqualTo(method);
      assertThat(found.observables()).hasSameSizeAs(codes.rates());
      for (int code = 0; code < codes.rates().size(); code++) {
        Rate rate = found.observables().get(code);
        double exact = codes.rates().get(code);
        if (code < 2) {
          assertThat(rate.value()).isBetween(rate.low(), rate.high());
          assertThat(rate.high() / rate.low()).isLessThan(3);
          covered += rate.low() <= exact && exact <= rate.high() ? 1 : 0;
        } else {
          assertThat(rate.value()).isNaN();
          assertThat(rate.low()).isZero();
          assertThat(rate.high()).isBetween(exact, found.rate().high());
        }
      }
      if (seed == 0) {
        assertThat(found.rate()).isEqualTo(estimate(codes, false, seed).rate());
      }
    }
    assertThat(covered).isGreaterThanOrEqualTo(5);
  }
}
