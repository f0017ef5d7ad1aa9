package org.cellulate.io.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cellulate.io.format.Samples.bytes;

import java.io.IOException;
import java.util.Map;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.code.StabilizerCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckFilesTest {
  private static final String BANNER = "%%MatrixMarket matrix coordinate integer general|";

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '~',
      value = {
        "h.csv> ,0,1,2,3,4,5,6|0,1,0,1,0,1,0,1|1,0,1,1,0,0,1,1|2,0,0,0,1,1,1,1",
        "h.csv> sep=;|check;a;b;c;d;e;f;g|s1;1;0;1;0;1;0;1|s2;0;1;1;0;0;1;1|s3;0;0;0;1;1;1;1",
        "h.csv> 1,0;0,0;1,0;0;1;0;1|0;1;1;0;0;1;1|\"0\";\"0\";FALSE;TRUE;1;1;-1",
        "h.txt> Hx|1010101|0110011|0001111",
        "h.txt> [[1 0 1 0 1 0 1]| [0. 1. 1. 0. 0. 1. 1.]| [0 0 0 1 1 1 1.000e+00]]",
        "h.txt> 1 . 1 . 1 . 1|. 1 1 . . 1 1|. . . 1 1 1 1",
        "h.alist> 3 7|4 3|4 4 4|1 1 2 1 2 2 3|1 3 5 7|2 3 6 7|4 5 6 7|1|2|1 2|3|1 3|2 3|1 2 3",
        "h.mtx> %%MatrixMarket matrix coordinate pattern general|%||3 7 12|3 7|3 6|3 5|3 4|% a|2 7|2 6|2 3|2 2|1 7|1 5|1 3|1 1",
        "h.mtx> %%MatrixMarket matrix array real general|3 7|1|0|0|0|-1|0|1|1|0|0|0|1|1|0|1|0|1|1|1|1|1",
        "h.json> {\"format\": \"2\", \"faces\": {\"a\": [1]}, \"surface\": 3, \"checks\": {\"Z\": [], \"X\": [[6,4,2,0],[1,2,5,6],[3,4,5,6]]}, \"n\": 7}"
      })
  void everyDialectGivesTheHammingMatrix(String name, String text) {
    CssCode code = Samples.readAny(name, bytes(text.replace('|', '\n'))).asCss().code();
    assertThat(code.checks(Basis.X)).isEqualTo(Samples.HAMMING);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '~',
      value = {
        "h.mtx> " + BANNER + "% Field: GF(3)|1 2 0> h.mtx:2: the field is \"GF(3)\"",
        "h.mtx> " + BANNER + "1 2 1|1 1 2> h.mtx:3: the entry is 2",
        "h.mtx> " + BANNER + "1 2 2|1 1 1> ends before entry 2 of 2",
        "h.mtx> " + BANNER + "1 2 1|1 1 1|1 2 1> more entries",
        "h.mtx> " + BANNER + "1 2 1|1 3 1> the column is \"3\", but it must be from 1 to 2",
        "h.mtx> " + BANNER + "1 2000000000000 0> the limit is",
        "h.mtx> %%MatrixMarket matrix coordinate complex general|1 2 0> complex",
        "h.alist> 2 1|1 1|1 0|1|1|2> halves disagree",
        "h.alist> 2 1|1 2|1 1|2|1|1|1> cut short",
        "h.csv> 1,1,0|1,1> h.csv:2: this row has 2 cells",
        "h.csv> 1,l,0,1|1,1,0,0> h.csv:1: cell 2 is \"l\"",
        "h.csv> 1,,1|1,,1> empty cell",
        "h.txt> 1x11|1111> h.txt:",
        "h.csv> 1,1,1> X check 0 and Z check 0 (counting from 0) do not commute",
        "h.npy> 1,1> not an array saved by numpy.save",
        "c.npz> 1,1> not an archive",
        "c.json> {\"n\": 2, \"checks\": {\"X\": [[0, 2]], \"Z\": []}}> X check 0 (counting from 0) lists qubit 2",
        "c.json> {\"n\": 2, \"checks\": {\"X\": [[0],|[0.5]], \"Z\": []}}> c.json:2: \"checks.X\" must be",
        "c.json> {\"n\": 2, \"checks\": {\"X\": [[0, 1> cut short",
        "c.json> {\"n\": 2, \"checks\": {\"X\": []}}> \"checks.Z\" is missing",
        "c.json> {\"n\": 2, \"n\": 3, \"checks\": {}}> appears twice",
        "c.json> {\"n\": 2000000000, \"checks\": {}}> the limit is",
        "c.json> {\"surface\": [\"new\"], \"format\": 2}> Use a newer Cellulate",
        "c.json> {\"n\" 2}> c.json:1:6: this is not valid JSON",
        "c.json> hello> Unrecognized token 'hello'.",
        "c.json> {\"k\": 2}> holds no code",
        "c.stabilizers> XZZXQ|IXZZX> c.stabilizers:1: \"XZZXQ\" is no Pauli operator",
        "c.stabilizers> XXXX|ZZ> c.stabilizers:2: \"ZZ\" has 2 letters",
        "c.stabilizers> XX|ZI> do not commute",
        "c.stabilizers> XX|ZZ|YY> generate -I",
        "c.stim> H 0> a circuit, not a code. The commands analyze",
        "c.dem> error(0.1) D0> error model, not a code. The commands analyze"
      })
  void faultsAreNamedWithTheirPlace(String name, String text, String cause) {
    Samples.assertRefused(name, text, cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"steane.json", "ring.json"})
  void jsonMayBeFencedAndHaveItsNumbersInQuotes(String name) throws IOException {
    String clean = Samples.example(name);
    String pasted = "```json\n" + clean.replaceAll("-?\\d[\\d.]*(?=\\s*[,\\]}])", "\"$0\"") + "```";
    assertThat(pasted).contains("\"1\"");
    assertThat(Samples.read(name, pasted).code().checks())
        .isEqualTo(Samples.read(name, clean).code().checks());
  }

  @Test
  void matricesOfDifferentWidthsAreRefused() {
    assertThatThrownBy(() -> Samples.READER.readPair("x.txt", bytes("11"), "z.txt", bytes("110")))
        .hasMessageStartingWith(
            "x.txt and z.txt: the X checks have 2 columns and the Z checks have 3");
  }

  @Test
  void anAlistThatWorksEitherWayRoundNeedsTheOption() {
    byte[] ones = bytes("4 2\n2 4\n2 2 2 2\n4 4\n" + "1 2\n".repeat(4) + "1 2 3 4\n".repeat(2));
    assertThatThrownBy(() -> Samples.readAny("h.alist", ones))
        .hasMessageContaining("alist-order=rows");
    for (boolean rowsFirst : new boolean[] {false, true}) {
      CodeReader reader =
          new CodeReader(
              new ReadSettings(
                  null, Map.of(Choice.ALIST_ROWS, rowsFirst), String::concat, warning -> {}));
      assertThat(reader.readPair("x.alist", ones, "z.alist", ones).code().n())
          .isEqualTo(rowsFirst ? 2 : 4);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "XXXX\n-ZZ__",
        "g1: X0 X1 X2 X3\ng2 = -Z0*Z1",
        "q0,q1,q2,q3\nx,x,x,x\n-,z,z,i,i",
        "X0X1X2X3,-Z0Z1"
      })
  void stabilizersKeepTheirSignsInEveryNotation(String text) {
    StabilizerCode code = Samples.read("c.stabilizers", text).code();
    assertThat(code.n()).isEqualTo(4);
    assertThat(code.checks())
        .containsExactly(Pauli.of(Basis.X, 0, 1, 2, 3), Pauli.of(Basis.Z, 0, 1).negate());
  }
}
