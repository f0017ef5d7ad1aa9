package org.cellulate.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.cellulate.BadInputException;
import org.cellulate.noise.ErrorModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CircuitTest {
  private static final String SAMPLE =
      """
      QUBIT_COORDS(0, 0.5) 0
      R 0 1 2
      TICK[100ns]
      REPEAT[rounds] 3 {
          CX 0 1 sweep[0] 2
          PAULI_CHANNEL_1(0.01, 0, 0.02) 0 1
          REPEAT 2 {
              MPP(0.01) !Z0*Z1 Z2
          }
          CZ rec[-1] 0
          HERALDED_ERASE(0.01) 2
          E(0.1) X0 Y1
          ELSE_CORRELATED_ERROR(0.1) Z2
          DETECTOR(1, 2) rec[-3] rec[-5]
          TICK
      }
      M !0 1
      OBSERVABLE_INCLUDE(0) rec[-1] Z2
      """;

  @TempDir Path folder;

  private static Circuit parse(String lines) {
    return Circuit.parse(lines.replace(';', '\n'));
  }

  @Test
  void aCircuitIsWrittenAsItWasReadAndCountedUnrolled() {
    Circuit circuit = Circuit.parse(SAMPLE);
    assertThat(circuit).hasToString(SAMPLE);
    assertThat(List.of(circuit.measurements(), circuit.detectors(), circuit.ticks()))
        .containsExactly(17L, 3L, 4L);
    assertThat(circuit.withoutNoise().measurements()).isEqualTo(17);
    assertThat(circuit.withoutNoise().errorModel().errors()).isZero();
  }

  @Test
  void aliasesCaseCommentsAndSpacesDoNotMatter() {
    assertThat(parse("  cnot\t0 1 # a comment;;mpp x0 * z1;repeat 2{;mz(1e-2) 0;} # done"))
        .isEqualTo(parse("CX 0 1;MPP X0*Z1;REPEAT 2 {;M(0.01) 0;}"));
  }

  @Test
  void aFileIsReadHoweverItWasSaved() throws IOException {
    String text = "\uFEFF" + SAMPLE.replace("\n", "\r\n").replace("rec[-3]", "rec[−3]");
    Path file = Files.writeString(folder.resolve("saved.stim"), text, StandardCharsets.UTF_16LE);
    assertThat(Circuit.read(file)).isEqualTo(Circuit.parse(SAMPLE));
  }

  @Test
  void emptyFilesAreRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("empty"), "# nothing\n\n");
    assertThatThrownBy(() -> Circuit.read(file)).hasMessageContaining("is empty");
    assertThatThrownBy(() -> ErrorModel.read(file)).hasMessageContaining("is empty");
  }

  @Test
  void aBuiltCircuitKnowsTheLinesThatItIsWrittenOn() {
    Circuit round = Circuit.builder().gate("X_ERROR", new double[] {0.1}, 0).tick().build();
    Circuit built = Circuit.builder().repeat(2, round).gate("M", 0).observable(0, -1).build();
    ErrorModel model = built.errorModel();
    assertThat(model.probability(0)).isCloseTo(2 * 0.1 * 0.9, within(1e-15));
    assertThat(model.origin(0).orElseThrow()).hasToString("line 2, tick 0: X0 from X_ERROR");
  }

  @Test
  void anyNumberOfObservablesIsDecomposed() {
    Circuit.Builder chain = Circuit.builder();
    for (int qubit = 0; qubit < 600; qubit += 2) {
      chain.gate("DEPOLARIZE2", new double[] {0.01}, qubit, qubit + 1).gate("M", qubit, qubit + 1);
      chain.detector(new double[0], -1).detector(new double[0], -2).observable(qubit / 2, -1);
    }
    ErrorModel model = chain.build().errorModel();
    assertThat(model.observables()).isEqualTo(300);
    assertThat(model.toString()).contains("D598 L299 ^ D599");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          H 0;CNOTT 0 1                       | 2: there is no gate "CNOTT". The nearest is CNOT.
          error(0.1) D0                       | 1: there is no gate "error". If this is an error model
          M 0;DETECTOR rec[-2]                | 2: this looks back 1 result before the first
          REPEAT 5 {;M 0;CX rec[-2] 1;}       | 3: this looks back 1 result before the first
          R 0;H 0;M 0;DETECTOR rec[-1]        | 4: detector D0 is not deterministic
          MX 0;OBSERVABLE_INCLUDE(2) rec[-1]  | 2: observable L2 is not deterministic
          H 0;REPEAT 2 {;H 0                  | 2: this REPEAT is never closed
          }                                   | 1: this } closes no REPEAT
          REPEAT 0 {;}                        | 1: REPEAT takes a count of 1 or more
          REPEAT 10000000 {;M 0;DETECTOR rec[-1];} | 1: the errors of this REPEAT do not repeat
          H 0;REPEAT 1000000000000 {;M 0;}    | 2: unrolled, the circuit has more than
          REPEAT 999999999999 {;REPEAT 999999999999 {;};} | 1: unrolled, the circuit has more than
          CX 0 1 2                            | 1: CX takes pairs
          CZ 1 1                              | 1: CZ pairs 1 with itself
          M 0;CX 1 rec[-1]                    | 2: CX takes qubits, and a bit only as its control
          H !0                                | 1: H takes qubits, not !0
          H 0,1                               | 1: "0,1" is no target
          H 16777216                          | 1: "16777216" is too large
          MPP X0*                             | 1: "" is no target
          MPP X0*Z0                           | 1: MPP has a product, from X0 on, that is not Hermitian
          X_ERROR 0                           | 1: X_ERROR takes 1 number in brackets, not 0
          X_ERROR(1.5) 0                      | 1: X_ERROR takes probabilities from 0 to 1
          PAULI_CHANNEL_1(.5, .5, .5) 0       | 1: PAULI_CHANNEL_1 has probabilities that add up
          H 0;ELSE_CORRELATED_ERROR(0.1) X0   | 2: ELSE_CORRELATED_ERROR must come straight after E
          TICK[a\\b]                          | 1: a \\ in a tag
          """)
  void badCircuitsAreRefusedWithTheirLineAndCause(String lines, String message) {
    assertThatThrownBy(() -> parse(lines).errorModel())
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("the circuit:" + message);
  }

  @Test
  void damagedCircuitsGiveOnlyResultsAndRefusals() {
    SplittableRandom random = new SplittableRandom(1);
    String[] scraps = "0 9 ! * [ ] ( ) { } , - . # X rec[-1] 1e9 \n M REPEAT é \\".split(" ", -1);
    int results = 0;
    for (int trial = 0; trial < 4_000; trial++) {
      StringBuilder text = new StringBuilder(SAMPLE);
      for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        String scrap = random.nextBoolean() ? "" : scraps[random.nextInt(scraps.length)];
        text.replace(at, at + random.nextInt(4), scrap);
      }
      try {
        Circuit circuit = Circuit.parse(text.toString());
        assertThat(Circuit.parse(circuit.toString())).isEqualTo(circuit);
        assertThat(NoiseModel.si1000(0.01).apply(circuit).errorModel().detectors())
            .isEqualTo(circuit.errorModel().detectors());
        results++;
      } catch (BadInputException refusal) {
        assertThat(refusal).as(text.toString()).hasMessageMatching("(?s)the circuit:\\d+: .*\\.");
      }
    }
    assertThat(results).isBetween(100, 3_000);
  }
}
