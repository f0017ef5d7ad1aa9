package org.cellulate.decode.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellulate.circuit.Circuit;
import org.cellulate.decode.Decoder;
import org.cellulate.decode.DecoderKind;
import org.cellulate.decode.Decoders;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.Shot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class WindowedModelTest {
  /** A round of a repetition code of three bits, whose errors also reach into the next round. */
  private static final String ROUND =
      """
      error(0.01) D0 L0
      error(0.01) D0 D1
      error(0.01) D1
      error(0.01) D0 D2
      error(0.01) D1 D3
      error(0.003) D1 D2
      shift_detectors 2
      """;

  /** The same with another observable, so that a twin from the wrong place gives a wrong answer. */
  private static final String OTHER = ROUND.replace("L0", "L1");

  private static String repeat(int passes, String body) {
    return "repeat " + passes + " {\n" + body + "}\n";
  }

  static Stream<String> loops() {
    return Stream.of(
        repeat(300, ROUND),
        OTHER + repeat(151, ROUND + ROUND + OTHER) + OTHER,
        repeat(333, ROUND) + OTHER + repeat(5, ROUND) + repeat(401, OTHER) + ROUND,
        repeat(40, OTHER + repeat(13, ROUND)),
        repeat(5, OTHER + repeat(3001, ROUND) + repeat(2, OTHER)),
        OTHER + repeat(7, repeat(3, repeat(701, ROUND) + OTHER) + OTHER + OTHER));
  }

  @ParameterizedTest
  @MethodSource("loops")
  void everyErrorIsCorrectedWhereverTheCutsFall(String text) {
    ErrorModel model = ErrorModel.parse(text);
    ErrorModel flat = model.unrolled();
    for (DecoderKind kind : Decoders.all()) {
      Decoder decoder = kind.compile(model);
      assertThat(decoder.isWindowed()).isTrue();
      // Errors that are 16 rounds apart do not disturb each other.
      for (int first = 0; first < 97; first++) {
        int[] errors = IntStream.iterate(first, e -> e < flat.errors(), e -> e + 97).toArray();
        assertThat(decoder.predict(sum(errors, flat.errorDetectors())))
            .isEqualTo(sum(errors, flat.errorObservables()));
      }
    }
  }

  private static int[] sum(int[] errors, SparseMatrix rows) {
    return IntList.sum(IntStream.of(errors).mapToObj(rows::row).toArray(int[][]::new));
  }

  @Test
  void aHeraldJustBeforeACutStillTellsOfItsErasure() {
    ErrorModel model =
        Circuit.parse(
                """
                M 3 4
                REPEAT 1000 {
                  HERALDED_ERASE(0.05) 0 1 2
                  DETECTOR rec[-1]
                  DETECTOR rec[-2]
                  DETECTOR rec[-3]
                  X_ERROR(0.0001) 0 1 2
                  CX 0 3 1 3 1 4 2 4
                  MR(0.0001) 3 4
                  DETECTOR rec[-1] rec[-6]
                  DETECTOR rec[-2] rec[-7]
                }
                M 0 1 2
                DETECTOR rec[-1] rec[-2] rec[-4]
                DETECTOR rec[-2] rec[-3] rec[-5]
                OBSERVABLE_INCLUDE(0) rec[-1]
                """)
            .errorModel();
    for (DecoderKind kind : List.of(Decoders.matching(), Decoders.bpOsd())) {
      Decoder decoder = kind.compile(model);
      assertThat(decoder.isWindowed()).isTrue();
      // Two erased bits that both flip defeat a decoder that misses their heralds.
      for (int round = 1; round < 999; round++) {
        int[] fired = {5 * round + 1, 5 * round + 2, 5 * round + 3};
        assertThat(decoder.predict(fired)).isEmpty();
        int[] unheralded = {5 * round + 3};
        assertThat(decoder.predict(unheralded)).containsExactly(0);
      }
    }
  }

  @Test
  void windowsFailAsOftenAsWholeDecodingWhereMeasurementsAreFarNoisier() {
    String round =
        ROUND.replace("(0.01) D0 D2", "(0.3) D0 D2").replace("(0.01) D1 D3", "(0.3) D1 D3");
    ErrorModel model = ErrorModel.parse(repeat(400, round.replace("(0.01)", "(0.002)")));
    Decoder decoder = Decoders.matching().compile(model);
    assertThat(decoder.isWindowed()).isTrue();
    List<Shot> shots = model.shots(1).limit(1500).toList();
    assertThat(failures(decoder, shots)).isLessThan(1.02 * failures(decoder.whole(), shots));
  }

  private static double failures(Decoder decoder, List<Shot> shots) {
    return shots.stream()
        .mapToInt(shot -> decoder.predict(shot.detectors()).length ^ shot.observables().length)
        .sum();
  }

  @Test
  void aDistanceThatGrowsWithThePassesGetsNoWindows() {
    String chain = repeat(5000, "error(0.1) D0 D1\nshift_detectors 1\n");
    ErrorModel model = ErrorModel.parse("error(0.1) D0 L0\n" + chain + "error(0.1) D0");
    assertThat(Decoders.matching().compile(model).isWindowed()).isFalse();
  }

  @Test
  void aWeakObservableDoesNotHideOneWhoseDistanceGrows() {
    String chain = repeat(5000, "error(0.2) D0 D1\nshift_detectors 1\n");
    String weak = "error(0.0001) D1 L1\nerror(0.0001) D1";
    ErrorModel model = ErrorModel.parse("error(0.2) D0 L0\n" + chain + "error(0.2) D0\n" + weak);
    assertThat(Decoders.matching().compile(model).isWindowed()).isFalse();
  }

  /** Returns a round of a repetition code, whose detectors start at {@code first} of twelve. */
  private static String repetition(int distance, int first, int observable) {
    StringBuilder round = new StringBuilder("error(0.06) D" + first + " L" + observable + "\n");
    for (int at = first; at < first + distance - 1; at++) {
      String next = at < first + distance - 2 ? " D" + (at + 1) : "";
      round.append("error(0.06) D%d%s\nerror(0.06) D%d D%d\n".formatted(at, next, at, at + 12));
    }
    return round.toString();
  }

  static Stream<String> weakBesideStrong() {
    String shift = "shift_detectors 12\n";
    String strong = repetition(11, 0, 0);
    String weak = repetition(3, 10, 1);
    return Stream.of(
        repeat(400, strong + weak + shift),
        repeat(2, strong + weak.replace("L1", "L0") + shift) + repeat(400, strong + shift),
        repeat(2, repeat(400, strong + shift) + weak.replace("L1", "L0") + shift));
  }

  @ParameterizedTest
  @MethodSource("weakBesideStrong")
  void aWeakObservableOrStageDoesNotShortenTheBuffer(String text) {
    WindowPlan plan = WindowPlan.of(ErrorModel.parse(text)).orElseThrow();
    assertThat(plan.at(0).length() - plan.at(0).commit()).isEqualTo(11 * 12);
  }

  /** A ring has no boundary in space, so only the ends of time can absorb a lone event. */
  @ParameterizedTest
  @CsvSource({"false,false,true", "true,true,true", "false,true,true", "true,false,false"})
  void everyRealShotOfARingIsExplained(boolean openStart, boolean openEnd, boolean hasWindows) {
    String ring = "error(0.05) D0 D1 L0\nerror(0.05) D1 D2\nerror(0.05) D0 D2\n";
    String time = "error(0.05) D0 D3\nerror(0.05) D1 D4\nerror(0.05) D2 D5\nshift_detectors 3\n";
    String open = "error(0.05) D0\n";
    ErrorModel model =
        ErrorModel.parse(
            (openStart ? open : "") + repeat(300, ring + time) + ring + (openEnd ? open : ""));
    Decoder decoder = Decoders.matching().compile(model);
    assertThatNoException()
        .isThrownBy(() -> model.shots(1).limit(500).forEach(s -> decoder.predict(s.detectors())));
    assertThat(decoder.isWindowed()).isEqualTo(hasWindows);
  }

  @Test
  void correctionsAndGapsAreThoseOfTheWholeModelOrAreRefused() {
    ErrorModel model = ErrorModel.parse(repeat(300, ROUND));
    assertThat(Decoders.matching().compile(model).correctWithGaps(400).errors().orElseThrow())
        .containsExactly(1200);
    Decoder endless = Decoders.matching().compile(ErrorModel.parse(repeat(900_000_000, ROUND)));
    assertThat(endless.predict(1_799_999_000, 4, 40)).containsExactly(0);
    assertThatThrownBy(endless::gapKinds).hasMessageContaining("needs the model unrolled");
  }
}
