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

class CircuitCommandTest {
  @TempDir Path folder;

  @Test
  void theDefaultIsDRoundsInTheZBasis() throws IOException {
    Path file = folder.resolve("memory.stim");
    JsonNode report = Run.of("circuit", "rotated:5,3", "--p", 0.001, "-o", file, "--json").json();
    assertThat(report.get("basis").asText()).isEqualTo("Z");
    assertThat(Stream.of("rounds", "qubits", "depth", "d", "codeDistance", "circuitDistance"))
        .map(key -> report.get(key).asInt())
        .containsExactly(3, 29, 4, 3, 5, 5);
    assertThat(Files.readString(file))
        .contains("QUBIT_COORDS(", "TICK", "REPEAT 1 {", "DEPOLARIZE2(0.001)", "\nM(0.001) 0 1 2 ");
  }

  @Test
  void aKnobOverridesPAndNoOtherKnob() throws IOException {
    Path file = folder.resolve("memory.stim");
    Run.of("circuit", "toric:2", "--p", 0.01, "--after-clifford-depolarization", 0, "-o", file);
    assertThat(Files.readString(file))
        .contains("DEPOLARIZE1(0.01)", "X_ERROR(0.01)")
        .doesNotContain("DEPOLARIZE2");
  }

  /** A misread ancilla fires both detectors, and a misread data qubit only the last. */
  @Test
  void aTinyModelIsWrittenWhole() throws IOException {
    Path file = folder.resolve("memory.DEM");
    Run.of("circuit", "stabilizers:ZZ", "--before-measure-flip-probability", 0.25, "-o", file);
    assertThat(Files.readAllLines(file))
        .containsExactlyInAnyOrder(
            "error(0.25) D0 D1",
            "error(0.25) D1",
            "error(0.25) D1 L0",
            "detector(0, 0) D0",
            "detector(0, 1) D1",
            "logical_observable L0");
  }

  @Test
  void lostDistanceIsExplainedByItsFaults() {
    assertThat(Run.of("circuit", "diamond-holes:1,1,1", "--p", 0.001, "--layers", 4).out())
        .startsWith("[[64,1,4]]")
        .contains("3, below the code's dX = 4", "after CX ", "(hook)", "--layers");
    assertThat(Run.of("circuit", "toric:3", "--p", 0.001).out())
        .contains("3, the code's full dX = 3")
        .doesNotContain("hook");
  }

  @ParameterizedTest
  @CsvSource({"polyhedron:cube, 0.01, no logical", "toric:3, 0, no noise"})
  void aMissingDistanceHasItsReason(String code, double p, String reason) {
    assertThat(Run.of("circuit", code, "--p", p).out()).contains(reason);
    assertThat(Run.of("circuit", code, "--p", p, "--json").json().get("circuitDistance").isNull())
        .isTrue();
  }

  @Test
  void oneHookCostsTheSteaneCodeADistance() {
    String steane = "stabilizers:XXXXIII,IXXIXXI,IIXXIXX,ZZZZIII,IZZIZZI,IIZZIZZ";
    JsonNode report = Run.of("circuit", steane, "--p", 0.001, "--json").json();
    assertThat(report.get("circuitDistance").asInt()).isEqualTo(2);
    assertThat(report.get("faults")).hasSize(2);
  }

  @Test
  void aChipsAncillasLieAtTheCentresOfItsCells() throws IOException {
    Path file = folder.resolve("memory.stim");
    Run.of("circuit", "rotated:3", "--p", 0.001, "-o", file);
    assertThat(Files.readAllLines(file).subList(9, 17))
        .allMatch(line -> line.matches("QUBIT_COORDS\\(\\d\\.5, \\d\\.5\\) \\d+"));
  }

  @Test
  void aMillionRoundsSuitACircuitAndAModel() {
    Path file = folder.resolve("long.dem");
    Run run = Run.of("circuit", "toric:5", "--p", 0.01, "--rounds", 1_000_000, "--json");
    assertThat(run.json().get("circuitDistance").asInt()).isEqualTo(5);
    Run.of("circuit", "toric:5", "--p", 0.01, "--rounds", 1_000_000, "-o", file, "--json").json();
    assertThat(file).content().contains("repeat 9999");
  }

  @Test
  void badInputIsRefusedWithItsCause() {
    Run.of("circuit", "toric:3").assertRefused("--p 0.001");
    Run.of("circuit", "toric:3", "--p", 0.8).assertRefused("from 0 to 0.75");
    Run.of("circuit", "toric:3", "--p", "NaN").assertRefused("from 0 to 0.75");
    Run.of("circuit", "toric:3", "--p", 0.1, "--rounds", 0).assertRefused("rounds must be from 1");
    Run.of("circuit", "toric:3", "--p", 0.1, "--layers", 3).assertRefused("at least 4 CNOT layers");
    Run.of("circuit", "projective:3", "--p", 0.1, "--layers", 4)
        .assertRefused("8 are always enough");
    Run.of("circuit", "toric:3", "--p", 0.1, "-o", "memory.txt").assertRefused(".stim", ".dem");
    Run.of("circuit", "stabilizers:XZZXI,IXZZX,XIXZZ,ZXIXZ", "--p", 0.1).assertRefused("not a CSS");
  }
}
