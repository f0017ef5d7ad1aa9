package org.cellulate.decode.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.decode.Decoder;
import org.cellulate.decode.DecoderKind;
import org.cellulate.decode.Decoders;
import org.cellulate.decode.RandomModels;
import org.cellulate.decode.engine.ShotDecoder;
import org.cellulate.family.Families;
import org.cellulate.noise.CodeNoise;
import org.cellulate.noise.ErrorModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class EdgeCasesTest {
  private static ErrorModel model(String lines) {
    return ErrorModel.parse(lines.replace(';', '\n'));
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
    for (MatchingMethod method :
        List.of(MatchingMethod.MATCHING, MatchingMethod.UNION_FIND, MatchingMethod.CORRELATED)) {
      ShotDecoder decoder = method.compile(model(model)).newDecoder();
      decoder.decode(new int[] {0}, count);
      assertThat(decoder.low()).isEqualTo(prediction);
      assertThat(decoder.weight()).isCloseTo(Math.log(oddsAgainst / oddsFor), within(1e-9));
    }
  }

  @ParameterizedTest
  @EnumSource(MatchingMethod.class)
  void everyErrorBelowHalfTheDistanceIsCorrected(MatchingMethod method) {
    Random random = new Random(2);
    for (String name : List.of("rotated:9", "toric:9", "planar:9")) {
      ErrorModel model = CodeNoise.flips(Families.open(name).asCss().code(), Basis.Z, 0.01);
      Decoder decoder = Decoders.named(method.toString()).compile(model);
      for (int shot = 0; shot < 10_000; shot++) {
        int[] happened = random.ints(4, 0, model.errors() / 2).toArray();
        assertThat(decoder.predict(RandomModels.sum(model.errorDetectors(), happened)))
            .isEqualTo(RandomModels.sum(model.errorObservables(), happened));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(MatchingMethod.class)
  void aWideErrorIsSplitOrElseAnotherDecoderIsNamed(MatchingMethod method) {
    DecoderKind kind = Decoders.named(method.toString());
    ErrorModel splits = model("error(.1) D0 D1; error(.1) D2 D3 L0; error(.1) D0 D1 D2 D3 L0");
    assertThat(kind.compile(splits).correct(0, 1, 2, 3).errors().orElseThrow()).containsExactly(2);
    assertThat(Decoders.defaultFor(splits)).isEqualTo(Decoders.correlated());
    assertThatThrownBy(() -> kind.compile(model("error(.1) D0 D1 D2 L0")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("D0 D1 D2 L0", method + " decoder cannot", "bp-osd");
  }

  @ParameterizedTest
  @EnumSource(MatchingMethod.class)
  void aDetectorMayHaveAThousandEdges(MatchingMethod method) {
    ErrorModel.Builder star = ErrorModel.builder();
    for (int leaf = 1; leaf <= 1000; leaf++) {
      star.detector(0).detector(leaf).endError(0.1 - leaf * 1e-6);
    }
    Decoder decoder = Decoders.named(method.toString()).compile(star.build());
    for (int leaf = 1; leaf <= 1000; leaf++) {
      assertThat(decoder.correct(0, leaf).edges().orElseThrow()).containsExactly(0, leaf);
    }
    assertThat(decoder.correct(0, 4, 260, 900).errors().orElseThrow()).containsExactly(3, 259, 899);
  }

  @Test
  void aPartThatIsNoErrorAloneIsGivenAsAnEdge() {
    Decoder decoder = Decoders.matching().compile(model("error(.1) D0 D1 ^ D2 L0"));
    assertThat(decoder.correct(2).errors()).isEmpty();
    assertThat(decoder.correct(2).edges().orElseThrow()).containsExactly(2, -1);
    assertThat(decoder.correct(0, 1, 2).errors().orElseThrow()).containsExactly(0);
  }

  @Test
  void aMatchedEdgeLowersTheWeightOfItsPartner() {
    ErrorModel model =
        model(
            "error(.2) D0; error(.01) D1 L0; error(.1) D0 ^ D1 L0; error(.3) D1 D2; error(.3) D2");
    // P(D0) = 0.26 and P(D1) = 0.108, so D1 is likelier by way of D2 unless D0 fired too.
    Decoder correlated = Decoders.correlated().compile(model);
    assertThat(Decoders.matching().compile(model).predict(0, 1)).isEmpty();
    assertThat(correlated.predict(1)).isEmpty();
    assertThat(correlated.predict(0, 1)).containsExactly(0);
    assertThat(correlated.correct(0, 1).weight())
        .isCloseTo(Math.log(0.74 / 0.26) + Math.log(0.16 / 0.1), within(1e-6));
  }
}
