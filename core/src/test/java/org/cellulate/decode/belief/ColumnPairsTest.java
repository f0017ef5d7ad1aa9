package org.cellulate.decode.belief;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.cellulate.decode.Correction;
import org.cellulate.decode.Decoder;
import org.cellulate.decode.Decoders;
import org.cellulate.decode.RandomModels;
import org.cellulate.noise.ErrorModel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnPairsTest {

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void twoErrorsNeverGetAHeavierCorrectionOfSeveral(boolean hasOwnProbabilities) {
    Random random = new Random(1);
    ErrorModel.Builder dense = ErrorModel.builder();
    for (int error = 0; error < 600; error++) {
      random.ints(0, 24).distinct().limit(2 + error % 4).forEach(dense::detector);
      dense.endError(Math.pow(10, random.nextDouble(-5, -2.5)));
    }
    ErrorModel model = dense.build();
    Decoder decoder = Decoders.bpOsd().compile(model);
    int[] listed = hasOwnProbabilities ? new int[] {0} : new int[0];
    double[] chances = Arrays.stream(listed).mapToDouble(model::probability).toArray();
    for (int shot = 0; shot < 2000; shot++) {
      int[] pair = random.ints(0, model.errors()).distinct().limit(2).toArray();
      int[] fired = RandomModels.sum(model.errorDetectors(), pair);
      Correction found = decoder.correct(fired, listed, chances);
      int[] errors = found.errors().orElseThrow();
      assertThat(RandomModels.sum(model.errorDetectors(), errors)).isEqualTo(fired);
      if (errors.length > 1) {
        assertThat(mergedWeight(model, errors)).isLessThan(mergedWeight(model, pair) + 1e-3);
      }
    }
  }

  /** Errors with the same detectors count as one, with the sum of their small chances. */
  private static double mergedWeight(ErrorModel model, int[] errors) {
    double weight = 0;
    for (int error : errors) {
      int[] detectors = model.errorDetectors().row(error);
      double chance = 0;
      for (int other = 0; other < model.errors(); other++) {
        if (Arrays.equals(model.errorDetectors().row(other), detectors)) {
          chance += model.probability(other) * (1 - 2 * chance);
        }
      }
      weight += Math.log((1 - chance) / chance);
    }
    return weight;
  }
}
