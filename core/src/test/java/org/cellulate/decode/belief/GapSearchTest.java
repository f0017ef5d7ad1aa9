package org.cellulate.decode.belief;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.cellulate.decode.ExactRates;
import org.cellulate.decode.engine.ShotDecoder;
import org.cellulate.noise.ErrorModel;
import org.junit.jupiter.api.Test;

class GapSearchTest {
  private static final int DETECTORS = 7;

  /** Observable 2 is never flipped, and observable 1 also by an error that fires nothing. */
  private static ErrorModel random(Random random) {
    ErrorModel.Builder builder = ErrorModel.builder();
    builder.declareDetectors(DETECTORS).declareObservables(3).observable(1).endError(0.001);
    for (int error = 0; error < 18; error++) {
      random.ints(0, DETECTORS).distinct().limit(1 + random.nextInt(3)).forEach(builder::detector);
      random.ints(random.nextInt(3), 0, 2).forEach(builder::observable);
      double p = 0.005 * random.nextDouble();
      builder.endError(error == 0 ? 1 - p : p);
    }
    return builder.build();
  }

  @Test
  void gapsAreTheLogarithmsOfTheExactOddsFromTheTableAndNearThemFromTheSearch() {
    Random random = new Random(1);
    double distance = 0;
    int compared = 0;
    for (int trial = 0; trial < 5; trial++) {
      ErrorModel model = random(random);
      double[] chances = ExactRates.outcomes(model);
      ShotDecoder table = new BeliefModel(model).newDecoder();
      double[] gaps = new double[3];
      for (int syndrome = 0; syndrome < 1 << DETECTORS; syndrome++) {
        int[] fired = SmallModels.list(syndrome).toArray();
        if (table.tryDecode(fired, fired.length)) {
          table.gaps(gaps);
          for (int observable = 0; observable < 3; observable++) {
            assertThat(gaps[observable])
                .isCloseTo(exactGap(chances, syndrome, table.low(), observable), within(1e-4));
          }
          // A shot with a probability of its own, even the usual one, is not looked up.
          ShotDecoder search = table.withProbabilities(new int[] {0}, new double[] {0.001}, 1);
          search.decode(fired, fired.length);
          int[] errors = search.errors().orElseThrow();
          search.gaps(gaps);
          assertThat(search.errors().orElseThrow()).isEqualTo(errors);
          assertThat(gaps[2]).isInfinite();
          for (int observable = 0; observable < 2; observable++, compared++) {
            double exact = exactGap(chances, syndrome, search.low(), observable);
            distance += Math.abs(gaps[observable] - exact);
          }
        }
      }
    }
    assertThat(distance / compared).isLessThan(0.2);
  }

  @Test
  void eachOfHundredsOfObservablesGetsTheGapOfItsOwnChain() {
    ErrorModel.Builder builder = ErrorModel.builder();
    for (int chain = 0; chain < 300; chain++) {
      builder.detector(chain).observable(chain).endError(1e-6 * (chain + 1));
      builder.detector(chain).endError(1e-3);
    }
    ShotDecoder decoder = new BeliefModel(builder.build()).newDecoder();
    decoder.decode(new int[] {9, 199}, 2);
    double[] gaps = new double[300];
    decoder.gaps(gaps);
    for (int chain = 0; chain < 300; chain++) {
      double other = (chain == 9 || chain == 199 ? -1 : 1) * Math.log(999);
      assertThat(gaps[chain]).isCloseTo(Math.log(1e6 / (chain + 1) - 1) + other, within(0.1));
    }
  }

  @Test
  void aModelTooLargeForTheBasisIsRefusedWithTheLimit() {
    BeliefModel model = new BeliefModel(ErrorModel.parse("error(0.1) D20000 L0"));
    assertThatThrownBy(model::gapKinds).hasMessageContaining("up to 20000 detectors");
  }

  private static double exactGap(double[] chances, int syndrome, long predicted, int observable) {
    double[] sums = new double[2];
    for (int flips = 0; flips < 8; flips++) {
      sums[(int) ((flips ^ predicted) >> observable & 1)] += chances[flips << DETECTORS | syndrome];
    }
    return Math.max(0, Math.log(sums[0] / sums[1]));
  }
}
