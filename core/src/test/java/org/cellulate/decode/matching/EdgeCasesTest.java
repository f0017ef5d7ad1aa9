package org.cellulate.decode.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.family.Families;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.graph.ModelGraph;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeCasesTest {
  private static Decoder decoder(DecoderKind kind, String lines) {
    return kind.create(
        DecodingGraph.of(ModelGraph.of(ErrorModel.parse(lines.replace(';', '\n'))).graph()));
  }

  /** The odds are e to the power of the weight. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          error(.1) D0 L0; error(.1) D0 L0                      | 1 | 1 | 82 | 18
          error(.1) D0 L0; error(.2) D0 L1                      | 1 | 2 | 74 | 26
          error(.15) D0 L1; error(.1) D0 L0; error(.1) D0 L0    | 1 | 1 | 724 | 276
          error(.5) D0 L0                                       | 1 | 1 | 1  | 1
          error(.9) D0 L0                                       | 1 | 1 | 1  | 9
          error(.9) D0 L0                                       | 0 | 0 | 1  | 1
          error(.9) D0 D1 L0; error(.4) D0; error(.4) D1        | 0 | 1 | 1  | 4
          error(1) D0 L0; error(.2) D0 L1                       | 0 | 3 | 1  | 1
          error(1) D0 L0                                        | 1 | 1 | 1  | 1
          error(0) D0 L0; error(.2) D0 L1                       | 1 | 2 | 4  | 1
          error(.8) L0; error(.2) L1; detector D0               | 0 | 1 | 1  | 4
          error(1e-300) D0 L0                                   | 1 | 1 | 1  | 1e-300
          """)
  void oddProbabilitiesAndParallelErrorsGiveTheLikeliestAnswer(
      String model, int count, long prediction, double oddsAgainst, double oddsFor) {
    for (DecoderKind kind : DecoderKind.values()) {
      Decoder decoder = decoder(kind, model);
      decoder.decode(new int[] {0}, count);
      assertThat(decoder.low()).isEqualTo(prediction);
      assertThat(decoder.weight()).isCloseTo(Math.log(oddsAgainst / oddsFor), within(1e-9));
    }
  }

  @ParameterizedTest
  @EnumSource(DecoderKind.class)
  void anUnexplainedShotIsRefusedAndSpoilsNoLaterOne(DecoderKind kind) {
    Decoder decoder =
        decoder(kind, "error(.1) D0 D1 L0; error(.2) D1 D2; error(.1) D3; error(0) D4");
    for (int[] fired : new int[][] {{0}, {0, 1, 2}, {2, 3}, {4}}) {
      assertThatThrownBy(() -> decoder.decode(fired, fired.length))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("no error explains");
      decoder.decode(new int[] {2, 3, 0}, 3);
      assertThat(decoder.correction()).containsExactly(0, 1, 2);
    }
  }

  @ParameterizedTest
  @EnumSource(DecoderKind.class)
  void everyErrorBelowHalfTheDistanceIsCorrected(DecoderKind kind) {
    Random random = new Random(2);
    for (String name : List.of("rotated:9", "toric:9", "planar:9")) {
      FaultGraph graph = FaultGraph.of(Families.parse(name).code(), Basis.Z).withProbability(0.1);
      Decoder decoder = kind.create(DecodingGraph.of(graph));
      for (int shot = 0; shot < 20_000; shot++) {
        int[] faults = random.ints(4, 0, graph.faults() / 2).toArray();
        int[] fired = RandomGraphs.syndrome(graph, faults);
        decoder.decode(fired, fired.length);
        long flipped = 0;
        for (int fault : faults) {
          flipped ^= graph.signatures().low(fault);
        }
        assertThat(decoder.low()).isEqualTo(flipped);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 64, 65, 128, 129, 3000})
  void eachOfManyObservablesIsPredictedExactly(int count) {
    ErrorModel.Builder model = ErrorModel.builder();
    for (int i = 0; i < count; i++) {
      model.detector(i).observable(i).endError(0.1);
    }
    BatchDecoder decoder = BatchDecoder.of(model.build(), DecoderKind.MATCHING);
    int bytes = (count + 7) / 8;
    byte[] shots = new byte[5 * bytes];
    Random random = new Random(count);
    for (int i = 0; i < 5 * count; i++) {
      int row = random.nextInt(5);
      int bit = random.nextInt(count);
      shots[row * bytes + bit / 8] ^= (byte) (1 << (bit % 8));
    }
    assertThat(decoder.decode(shots, 5)).isEqualTo(shots);
    assertThatThrownBy(() -> decoder.decode(shots, 4)).isInstanceOf(BadInputException.class);
  }
}
