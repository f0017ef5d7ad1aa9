package org.cellulate.io.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cellulate.io.format.Samples.READER;
import static org.cellulate.io.format.Samples.bytes;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.cellulate.code.Pauli;
import org.cellulate.code.StabilizerCode;
import org.cellulate.distance.Parameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingsTest {
  private final List<String> warnings = new ArrayList<>();

  private CodeReader reader(Choice choice, boolean answer) {
    return new CodeReader(Samples.settings(warnings::add).with(choice, answer));
  }

  private static String size(StabilizerCode code) {
    return code.n() + " " + code.k();
  }

  /** The last two columns are n and k under each answer. In the text, | is a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "INVERSE_NAMES> f.faces> a b A B> 2 2> 4 0",
        "INVERSE_NAMES> f.faces> 1 2 -1 -2> 2 2> 4 0",
        "TITLE> f.faces> My torus|a b a' b'> 2 2> 4 2",
        "TITLE> f.faces> with a hole|a b> 2 0> 4 0",
        "SPLIT_CHECK> c.txt> XXXX ZZZZ> 4 2> 8 7",
        "FROM_ONE> c.stabilizers> X1X2X3X4|-Z1Z2Z3Z4> 4 2> 5 3",
        "REPEATS_ONCE> c.json> {'n': 2, 'checks': {'X': [[0, 1]], 'Z': [[0, 1, 0, 1]]}}> 2 0> 2 1",
        "WELD> m.obj> v 0 0|v 1 0|v 0 1|v 1 0|v 0 1|v 1 1|f 1 2 3|f 4 5 6> 5 0> 6 0"
      })
  void aFileWithTwoCodesIsRefusedUntilOneIsChosen(
      Choice choice, String name, String text, String ifYes, String ifNo) {
    byte[] file = bytes(text.replace('|', '\n'));
    assertThatThrownBy(() -> READER.read(name, file))
        .hasMessageContainingAll(
            " " + choice.yes.option() + "=" + choice.yes.value(),
            " " + choice.no.option() + "=" + choice.no.value());
    assertThat(size(reader(choice, true).read(name, file).code())).isEqualTo(ifYes);
    assertThat(size(reader(choice, false).read(name, file).code())).isEqualTo(ifNo);
  }

  @Test
  void theOnlyValidReadingIsTakenAndNamed() {
    String text = "{'n': 4, 'checks': {'X': [[0, 1, 2, 3, 3]], 'Z': [[0, 1, 2, 3]]}}";
    var reader = new CodeReader(Samples.settings(warnings::add));
    assertThat(Parameters.of(reader.read("c.json", bytes(text)).code())).hasToString("[[4,2,2]]");
    assertThat(warnings).singleElement().asString().contains("repeats=once");
  }

  @Test
  void countingFromOneGivesTheFiveQubitCode() throws IOException {
    String name = "five-qubit-numbered-from-1.stabilizers";
    var code = reader(Choice.FROM_ONE, true).read(name, Samples.reported(name)).code();
    assertThat(Parameters.of(code)).hasToString("[[5,1,3]]");
  }

  @Test
  void namesAgainstTheOrderMatterOnlyIfTheMatricesDiffer() {
    byte[] one = bytes("1 1 1 1");
    byte[] two = bytes("1 1 0 0\n0 0 1 1");
    assertThat(READER.readPair("hz.csv", one, "hx.csv", one).code().k()).isEqualTo(2);
    assertThatThrownBy(() -> READER.readPair("hz.csv", one, "hx.csv", two))
        .hasMessageContainingAll("css:hx.csv,hz.csv", "matrix-order=zx", "matrix-order=xz");
    assertThat(reader(Choice.Z_FIRST, true).readPair("hz.csv", one, "hx.csv", two).code().checks())
        .endsWith(Pauli.parse("ZZZZ"));
    assertThat(reader(Choice.Z_FIRST, false).readPair("hz.csv", one, "hx.csv", two).code().checks())
        .startsWith(Pauli.parse("XXXX"));
  }

  @Test
  void aMatrixThatItsTextNamesIsNotSwapped() {
    byte[] z = bytes("Hz = [1 1 1 1]");
    byte[] x = bytes("Hx = [1 1 0 0; 0 0 1 1]");
    assertThat(READER.readPair("a.txt", x, "b.txt", z).code().k()).isEqualTo(1);
    assertThatThrownBy(() -> READER.readPair("a.txt", z, "b.txt", x))
        .hasMessageContainingAll("called \"Hz\"", "matrix-order=zx", "matrix-order=xz");
  }

  @Test
  void theOtherMatrixMaySettleAWrappedRow() {
    byte[] wrapped = bytes("[[1 1\n  1 1]]");
    assertThat(READER.readPair("a.txt", wrapped, "b.txt", bytes("1111")).code().n()).isEqualTo(4);
    assertThat(READER.readPair("a.txt", wrapped, "b.txt", bytes("11")).code().n()).isEqualTo(2);
    assertThatThrownBy(() -> READER.readPair("a.txt", wrapped, "b.txt", wrapped))
        .hasMessageContainingAll(" split-check", " no-split-check");
  }

  @Test
  void aWrittenFacesFileKeepsNamesThatDifferInCase() throws IOException {
    var disc = reader(Choice.INVERSE_NAMES, false).read("f.faces", bytes("a b A B"));
    assertThat(READER.read("f.faces", Samples.export(disc, "faces")).code().n()).isEqualTo(4);
  }

  @Test
  void aTitleDoesNotMakeRowNumbersOfTheFirstColumn() {
    byte[] titled = bytes("my own checks\n0 0 1 1\n1 1 0 0");
    assertThat(Samples.readAny("h.txt", titled).code().n()).isEqualTo(4);
    assertThat(Samples.readAny("h.csv", bytes(",a,b\n0,1,1\n1,1,1")).code().n()).isEqualTo(2);
  }

  @Test
  void whatWouldBePassedOverIsRefused() {
    Samples.assertRefused("h.txt", "1 O O 1|1 1 1 1", "a heading or a mistyped row");
    Samples.assertRefused("c.json", "{'n':2,'checks':{'X':[],'Z':[],'Y':[[0,1]]}}", "checks.Y");
    Samples.assertRefused("c.json", "{'faces':[[0,1,2]],'open_edges':[[0,1]]}", "open_edges");
  }

  @Test
  void oneTypesChecksAreNoWholeCodeByChance() {
    String rows = "1 0 0 0\n0 1 0 0";
    assertThat(Samples.read("code.csv", rows).code().n()).isEqualTo(2);
    assertThatThrownBy(() -> Samples.read("hx.csv", rows))
        .hasMessageContainingAll("X checks alone", "column-order=blocks", "css:");
  }

  @Test
  void aNameOrARowInALegacyEncodingIsRefused() {
    Charset legacy = Charset.forName("windows-1252");
    assertThatThrownBy(() -> READER.read("f.faces", "é è é' è'".getBytes(legacy)))
        .hasMessageContaining("not UTF-8");
    byte[] spaced = "1\u00A01\u00A00\u00A00\n1 1 1 1".getBytes(legacy);
    assertThatThrownBy(() -> Samples.readAny("h.txt", spaced)).hasMessageContaining("not UTF-8");
  }

  /** The first byte of the data is that of a line feed. */
  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void aBinaryPlyHeaderMayHaveAnyLineEnds(String end) {
    String header =
        "ply|format binary_little_endian 1.0|element vertex 3|property uchar x|property uchar y|"
            + "element face 1|property list uchar uchar vertex_indices|end_header|";
    byte[] text = bytes(header.replace("|", end));
    byte[] data = {10, 0, 0, 0, 0, 10, 3, 0, 1, 2};
    byte[] file = ByteBuffer.allocate(text.length + data.length).put(text).put(data).array();
    assertThat(READER.read("m.ply", file).code().n()).isEqualTo(3);
  }
}
