package org.cellulate.operate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.code.Pauli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProtocolFileTest {
  private static final String PATCH = "stage a/rounds 3/..X./ZXZ./.ZXZ/.X../";

  /** A slash ends a line, and P stands for a stage with a patch. */
  private static CodeSequence parse(String lines) {
    return CodeSequence.parse("f", lines.replace("P/", PATCH).replace('/', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          protocol 2/P/                        | f:1: this is version 2
          protocol 1                           | f has no stage
          rounds 3                             | f:1: this belongs to a stage
          stage/rounds 3                       | f:1: a stage needs a name
          P/round 3                            | Did you mean rounds
          P/rounds 4                           | f:7: stage a already has a line of rounds
          stage a/X 0 1                        | f:1: stage a needs a line such as rounds 3
          stage a/rounds 0/X 0 1               | f:1: stage a must have from 1 to 1,000,000 rounds
          stage a/rounds 2.5/X 0 1             | f:2: the rounds must be a whole number
          stage a/rounds 3                     | f:1: stage a needs just one of
          P/X 0 1                              | f:1: stage a needs just one of
          P/..X                                | f:7: this row has 3 cells
          P/.X..                               | f:7: cell 2 of this row is X, which breaks
          stage a/rounds 1/X 0 1/Z 1 2         | f:4: this check does not commute with the one at f:3
          stage a/rounds 1/X0*Z1               | mixes letters
          stage a/rounds 1/X 0 0               | f:3: qubit 0 is listed twice
          stage a/rounds 1/X 0 one             | is no qubit
          stage a/rounds 1/X 0..99999999       | f:3: a qubit's number must be below 8,000,000
          stage a/rounds 1/qubits 0 1/X 1 2    | f:4: qubit 2 is not in this stage's line of qubits
          stage a/rounds 1/code toric:2/qubits 0 | f:1: the code of stage a has 8 qubits, but 1
          stage a/rounds 1/code xzzx:3         | f:3: xzzx:3 is not a CSS code
          P/stage b/rounds 1/same c            | f:9: no earlier stage is named
          P/prepare Y                          | f:7: X or Z must come first
          P/prepare X (9,9)                    | f:7: no qubit lies at (9,9)
          P/prepare X 0/prepare Z 0            | f:8: qubit (1,1) already has a letter
          P/read X 20                          | f:7: stage a has no qubit 20
          P/read X/stage b/rounds 1/same a     | f:7: no qubit is left for this letter
          place 0 (1,1)/place 1 (1,1)/P/       | f:2: qubit 1 already has a place, or (1,1)
          P/input X0 0 3 6                     | f:7: Z0 is missing
          P/input X0 0 1 2/input Z0 0 3 6      | f:7: the logical X0 of stage a does not commute
          P/input X0 0 3 6/input Z0 0 3        | f:7: the logical X0 of stage a must anticommute
          P/output X0 0 3 6/output Z0 20       | f:8: the logical Z0 of stage a must be all Z
          P/transient                          | f: stage a cannot be transient
          stage a/rounds 1/Z 0 1/stage b/rounds 1/Z 0 1/Z 2 3 | qubit 2 joins at stage b with no
          """)
  void aFaultyFileIsRefusedWithItsCause(String lines, String message) {
    assertThatThrownBy(() -> SequenceExperiment.of(parse(lines)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"X 1 2 3", "x1*x2*x3", "X1 X2 X3", "check X 1..3", "X,1,2,3,,", "X: 3 2 1"})
  void aCheckMayBeSpeltInManyWays(String check) {
    CodeStage stage = parse("Stage: a/Rounds = 2/" + check).stages().get(0);
    assertThat(stage.design().code().checks().stream().map(stage::renumbered))
        .containsExactly(Pauli.of(Basis.X, 1, 2, 3));
  }

  @Test
  void picturesShareTheQubitsAtTheirCorners() {
    CodeSequence moved = parse("P/stage b/rounds 1/at (2,0)/..X./ZXZ./.ZXZ/.X..");
    assertThat(moved.stages().get(1).qubits()).containsExactly(2, 9, 10, 5, 11, 12, 8, 13, 14);
  }

  @Test
  void aFamilyKeepsItsSurfaceThroughAFile() {
    String text = parse("stage a/rounds 1/code klein:3/read X 0..7/prepare Z").toString();
    CodeStage stage = CodeSequence.parse("f", text).stages().get(0);
    assertThat(stage.design().surface()).isPresent();
    assertThat(stage.read().toString()).isEqualTo("X0*X1*X2*X3*X4*X5*X6*X7");
    assertThat(stage.prepared().part(Basis.Z)).hasSize(stage.design().code().n());
  }

  @Test
  void aCodesFileIsFoundBesideTheProtocol(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("own.stabilizers"), "XXXX\nZZZZ\n");
    Path file =
        Files.writeString(folder.resolve("a.protocol"), "stage a\nrounds 1\ncode own.stabilizers");
    assertThat(CodeSequence.read(file).stages().get(0).design().code().k()).isEqualTo(2);
  }
}
