package org.cellulate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnalyzeCommandTest {
  private static final String REPETITION =
      """
      R 0 1 2
      TICK
      X_ERROR(0.1) 0 1
      M(0.1) 0 1 2
      DETECTOR rec[-1] rec[-2]
      DETECTOR rec[-2] rec[-3]
      OBSERVABLE_INCLUDE(0) rec[-1]
      """;

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void faultsAreLocatedByLineTickAndPauli() throws IOException {
    JsonNode report = Run.of("analyze", write("a.stim", REPETITION), "--json").json();
    assertThat(Stream.of("detectors", "observables", "errors", "d", "graphlikeDistance"))
        .map(key -> report.get(key).asInt())
        .containsExactly(2, 1, 3, 3, 3);
    assertThat(report.get("witness"))
        .map(
            it ->
                it.get("symptom").asText()
                    + " "
                    + it.get("line")
                    + " "
                    + it.get("tick")
                    + " "
                    + it.get("error").asText())
        .containsExactlyInAnyOrder("D1 3 1 X0", "D0 D1 3 1 X1", "D0 L0 4 1 X2");
  }

  @Test
  void aHyperedgeCountsAsOneError() throws IOException {
    Path model =
        write(
            "a.dem",
            "error(.01) D0 L0\nerror(.01) D0 D1\nerror(.01) D1\nerror(.01) D2\nerror(.01) D0 D1 D2");
    assertThat(Run.of("analyze", model, "--expect", 3).status()).isZero();
    assertThat(Run.of("params", model, "--expect", 4).status()).isOne();
    Path split = folder.resolve("b.dem");
    JsonNode report =
        Run.of("analyze", model, "--decompose", "--seconds", 0, "-o", split, "--json").json();
    assertThat(report.get("d").isNull()).isTrue();
    assertThat(Files.readString(split)).contains("D0 D1 ^ D2");
  }

  @Test
  void noiseIsReplacedAndWritten() throws IOException {
    Path noisy = folder.resolve("noisy.stim");
    Run.of("analyze", write("a.stim", REPETITION), "--noise", "sd6", "--p", 0.01, "-o", noisy);
    assertThat(Files.readString(noisy))
        .contains("X_ERROR(0.01) 0 1 2\nM 0 1 2")
        .doesNotContain("(0.1)");
  }

  @Test
  void whatCannotFailIsToldSo() throws IOException {
    Path quiet = write("quiet.stim", "M 0\nOBSERVABLE_INCLUDE(0) rec[-1]");
    Path blind = write("blind.stim", "M(0.1) 0\nDETECTOR rec[-1]");
    assertThat(Run.of("analyze", quiet).out()).startsWith("no distance, since there is no noise");
    assertThat(Run.of("analyze", blind).out())
        .startsWith("no distance, since there is no observable");
    Run.of("simulate", quiet).assertRefused("has no noise");
    Run.of("simulate", blind).assertRefused("has no observable");
  }

  @Test
  void anErasureCountsOnceAndItsHeraldDoesNotDetectIt() throws IOException {
    Path file =
        write(
            "a.stim",
            "HERALDED_ERASE(0.1) 0\nM 0\nDETECTOR rec[-2]\nOBSERVABLE_INCLUDE(0) rec[-1]");
    assertThat(Run.of("analyze", file).out()).contains("d = 1", "no detector but their heralds");
  }

  @ParameterizedTest
  @CsvSource({"--seconds=-1, time limit", "--threads=0, threads"})
  void aBadOptionIsRefusedBeforeTheOldFileIsReplaced(String option, String cause)
      throws IOException {
    Path old = write("old.dem", "old");
    Run.of("analyze", write("a.stim", REPETITION), option, "-o", old).assertRefused(cause);
    assertThat(old).hasContent("old");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.stim", "a.dem"})
  void aFootprintSendsCircuitsAndModelsToEstimate(String file) {
    Run.of("footprint", file).assertRefused("not a code", "cellulate estimate");
    Run.of("footprint", file, "--noise=sd6", "--p=0.001").assertRefused("cellulate estimate");
  }

  @Test
  void badInputIsRefusedWithItsCause() throws IOException {
    Path circuit = write("a.stim", REPETITION);
    Path model = write("a.dem", "error(0.1) D0 D1 D2 L0");
    Run.of("analyze", "toric:3").assertRefused("neither a .stim nor a .dem");
    Run.of("analyze", circuit, "--p", 0.1).assertRefused("--noise and --p together");
    Run.of("analyze", circuit, "--expect", "[[3,1,3]]").assertRefused("no n or k");
    Run.of("analyze", model, "--decompose").assertRefused("a.dem:1", "does not split");
    Run.of("analyze", model, "--noise", "sd6", "--p", 0.1).assertRefused("cannot be replaced");
    Run.of("analyze", model, "-o", "b.stim").assertRefused("no circuit to write");
    Run.of("analyze", write("empty.dem", "")).assertRefused("is empty");
    Run.of("params", folder.resolve("empty.dem")).assertRefused("is empty");
    Run.of("simulate", circuit, "--noise", "erasure", "--p", 0.1).assertRefused("bare code");
    Run.of("simulate", circuit, "--rounds", 3).assertRefused("its own rounds");
  }
}
