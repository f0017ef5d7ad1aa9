package org.cellulate.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.cellulate.circuit.Circuit;
import org.cellulate.noise.ErrorModel;
import org.junit.jupiter.api.Test;

class ChannelDistanceTest {
  private static final int DETECTORS = 5;
  private static final int NONE = 99;

  @Test
  void randomModelsHaveTheDistanceOfABruteForce() {
    Random random = new Random(1);
    int raised = 0;
    for (int trial = 0; trial < 1500; trial++) {
      // A symptom's top bit is its observable.
      int[][] channels = new int[2 + random.nextInt(4)][];
      Arrays.setAll(channels, c -> random.ints(1 + random.nextInt(4), 1, 2 << DETECTORS).toArray());
      ErrorModel model = model(channels, random);
      int expected = fewest(channels, 0, 0, 0);
      ModelDistance found = ModelDistance.of(model, Effort.standard().withThreads(1));
      assertThat(found.exact().orElse(NONE)).as("%s", model).isEqualTo(expected);
      assertThat(Arrays.stream(found.witness()).map(model::channelStart)).doesNotHaveDuplicates();
      int independent = ModelDistance.of(model.withIndependentErrors()).exact().orElse(NONE);
      raised += independent < expected ? 1 : 0;
    }
    assertThat(raised).isGreaterThan(100);
  }

  private static ErrorModel model(int[][] channels, Random random) {
    ErrorModel.Builder model = ErrorModel.builder().declareObservables(1);
    for (int[] channel : channels) {
      for (int i = 0; i < channel.length; i++) {
        int symptom = channel[i];
        for (int detector = 0; detector < DETECTORS; detector++) {
          if ((symptom >> detector & 1) != 0) {
            model.detector(detector);
          }
        }
        if (symptom >> DETECTORS != 0) {
          model.observable(0);
        }
        (i == 0 ? model : model.excludingPrevious()).endError(0.01 + random.nextDouble() / 10);
      }
    }
    return model.build();
  }

  private static int fewest(int[][] channels, int from, int sum, int taken) {
    if (from == channels.length) {
      return sum == 1 << DETECTORS ? taken : NONE;
    }
    int best = fewest(channels, from + 1, sum, taken);
    for (int symptom : channels[from]) {
      best = Math.min(best, fewest(channels, from + 1, sum ^ symptom, taken + 1));
    }
    return best;
  }

  @Test
  void logicalsAreCountedOnlyWhereNoneCanTakeTwoCasesOfAChannel() {
    String readout =
        "M 0 1 2\nDETECTOR rec[-1] rec[-2]\nDETECTOR rec[-2] rec[-3]\nOBSERVABLE_INCLUDE(0) rec[-1]";
    String heralds =
        "HERALDED_ERASE(0.1) 0 1 2\nDETECTOR rec[-1]\nDETECTOR rec[-2]\nDETECTOR rec[-3]\n";
    Effort counting = Effort.standard().withCounts(true);
    ErrorModel erased = Circuit.parse(heralds + readout).errorModel();
    assertThat(ModelDistance.of(erased, counting).count()).contains(BigInteger.ONE);
    ErrorModel chain =
        Circuit.parse("E(0.1) X0\nELSE_CORRELATED_ERROR(0.1) X1\n" + readout).errorModel();
    assertThatThrownBy(() -> ModelDistance.of(chain, counting))
        .hasMessageContaining("cannot be counted");
  }
}
