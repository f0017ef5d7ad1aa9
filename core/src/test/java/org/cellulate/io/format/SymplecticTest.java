package org.cellulate.io.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cellulate.io.format.Samples.bytes;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.code.Pauli;
import org.cellulate.code.StabilizerCode;
import org.cellulate.distance.Parameters;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SymplecticTest {
  private enum ColumnOrder {
    BLOCKS,
    INTERLEAVED
  }

  private static final List<Pauli> FIVE =
      Stream.of("XZZXI", "IXZZX", "XIXZZ", "ZXIXZ").map(Pauli::parse).toList();

  private final List<String> warnings = new ArrayList<>();

  private StabilizerCode read(String name, byte[] bytes, @Nullable ColumnOrder order) {
    var settings =
        new ReadSettings(
            null,
            order == null ? Map.of() : Map.of(Choice.INTERLEAVED, order == ColumnOrder.INTERLEAVED),
            (a, b) -> a + " " + b,
            warnings::add);
    return new CodeReader(settings).read(name, bytes).code();
  }

  private StabilizerCode read(String text) {
    return read("c.txt", bytes(text), null);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "five-qubit-codetables.txt",
        "five-qubit-qdistrnd-complex.mtx",
        "five-qubit-paulis.txt"
      })
  void theFiveQubitCodeIsReadInSilence(String name) throws IOException {
    StabilizerCode code = read(name, Samples.reported(name), null);
    assertThat(code.checks()).isEqualTo(FIVE);
    assertThat(Parameters.of(code)).hasToString("[[5,1,3]]");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "10010|01100\n01001|00110\n10100|00011\n01010|10001",
        "(10010|01100)\n(01001|00110)\n(10100|00011)\n(01010|10001)",
        "g1 1 0 0 1 0 | 0 1 1 0 0\ng2 0 1 0 0 1 | 0 0 1 1 0\ng3 1 0 1 0 0 | 0 0 0 1 1\ng4 0 1 0 1 0 | 1 0 0 0 1",
        "X1,X2,X3,X4,X5,Z1,Z2,Z3,Z4,Z5\n1,0,0,1,0,0,1,1,0,0\n0,1,0,0,1,0,0,1,1,0\n1,0,1,0,0,0,0,0,1,1\n0,1,0,1,0,1,0,0,0,1",
        "1001011000\n0010010110\n1000100101\n0110001001",
        """
        Construction of a [[5,1,3]] quantum code:
        [1]:  [[5, 1, 3]] quantum code over GF(2^2)
             stored generator matrix

            stabilizer matrix:

              [1 0 0 1 0|0 1 1 0 0]
              [0 1 0 0 1|0 0 1 1 0]
              [1 0 1 0 0|0 0 0 1 1]
              [0 1 0 1 0|1 0 0 0 1]

        last modified: 2006-04-03
        """,
        "The [[5,1,3]] code\nS1 = +XZZX_\nS2 = +_XZZX\nS3 = +X_XZZ\nS4 = +ZX_XZ",
        "checks = [\n  \"XZZXI\",\n  \"IXZZX\",\n  \"XIXZZ\",\n  \"ZXIXZ\",\n]",
        "['XZZXI' 'IXZZX' 'XIXZZ' 'ZXIXZ']",
        "[['X','Z','Z','X','I'], ['I','X','Z','Z','X'], ['X','I','X','Z','Z'], ['Z','X','I','X','Z']]",
        "[stim.PauliString(\"+XZZX_\"), stim.PauliString(\"+_XZZX\"),\n stim.PauliString(\"+X_XZZ\"), stim.PauliString(\"+ZX_XZ\")]",
        "X0 Z1 Z2 X3\nX1 Z2 Z3 X4\nX0 X2 Z3 Z4\nZ0 X1 X3 Z4",
        "```XZZXI\nIXZZX\nXIXZZ\nZXIXZ```"
      })
  void everyLayoutGivesTheFiveQubitCode(String text) {
    assertThat(read(text).checks()).isEqualTo(FIVE);
  }

  @Test
  void anOrderThatIsAmbiguousIsAskedFor() {
    byte[] both = bytes("1 1 0 0\n0 0 1 1");
    assertThatThrownBy(() -> read("c.csv", both, null))
        .hasMessageContainingAll("column-order blocks", "column-order interleaved", "css:");
    assertThat(read("c.csv", both, ColumnOrder.BLOCKS).checks())
        .containsExactly(Pauli.parse("XX"), Pauli.parse("ZZ"));
    assertThat(read("c.csv", both, ColumnOrder.INTERLEAVED).checks())
        .containsExactly(Pauli.parse("YI"), Pauli.parse("IY"));
    assertThat(warnings).isEmpty();
  }

  @Test
  void anOrderThatIsWorkedOutIsReported() {
    read("1001001100\n0100100110\n1010000011\n0101010001");
    assertThat(warnings).singleElement().asString().contains("5 qubits, as [X|Z]", "css:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "1010101¶0110011> 7 columns",
        "1 0 0 0¶0 1 1 0> do not commute, either",
        "10|00¶00|10> do not commute",
        "XZZXQ¶IXZZX¶XIXZZ> c.txt:1: \"XZZXQ\" is no Pauli"
      })
  void whatIsNoWholeCodeIsRefused(String text, String cause) {
    assertThatThrownBy(() -> read(text.replace('¶', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aRedundantRowTakesTheSignThatTheOthersGiveIt() {
    assertThat(read("11|00\n00|11\n11|11").checks()).last().isEqualTo(Pauli.parse("-YY"));
  }

  /** A graph state's stabilizers are independent, and any sums of their rows commute. */
  @Test
  void randomCodesWithRedundantRowsSurviveBothOrders() {
    Random random = new Random(5);
    for (int round = 0; round < 100; round++) {
      int n = 2 + random.nextInt(7);
      int rank = 1 + random.nextInt(n);
      List<int[]> rows = new ArrayList<>();
      for (int i = 0; i < rank; i++) {
        int[] row = new int[2 * n];
        row[i] = 1;
        for (int j = 0; j < n; j++) {
          row[n + j] = j < i ? rows.get(j)[n + i] : random.nextInt(2);
        }
        rows.add(row);
      }
      for (int extra = 0; extra < 4; extra++) {
        int[] a = rows.get(random.nextInt(rows.size()));
        int[] b = rows.get(random.nextInt(rows.size()));
        rows.add(IntStream.range(0, 2 * n).map(i -> a[i] ^ b[i]).toArray());
      }
      StabilizerCode code = read("c.txt", table(rows, ColumnOrder.BLOCKS), ColumnOrder.BLOCKS);
      assertThat(code.k()).isEqualTo(n - rank);
      assertThat(
              read("c.txt", table(rows, ColumnOrder.INTERLEAVED), ColumnOrder.INTERLEAVED).checks())
          .isEqualTo(code.checks());
    }
  }

  private static byte[] table(List<int[]> rows, ColumnOrder order) {
    int n = rows.get(0).length / 2;
    return bytes(
        rows.stream()
            .map(
                row ->
                    IntStream.range(0, 2 * n)
                        .mapToObj(
                            i -> "" + row[order == ColumnOrder.BLOCKS ? i : i / 2 + i % 2 * n])
                        .collect(Collectors.joining(" ")))
            .collect(Collectors.joining("\n")));
  }

  @Test
  void aQubitInNoCheckIsReported() {
    read("c.json", bytes("{\"n\": 4, \"checks\": {\"X\": [[0,1]], \"Z\": [[0,1]]}}"), null);
    assertThat(warnings)
        .containsExactly("c.json: qubits 2 and 3 are in no check, so the distance is 1.");
  }
}
