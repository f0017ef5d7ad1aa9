package org.cellulate.io.format;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.code.StabilizerCode;
import org.cellulate.design.Design;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.io.format.ReadSettings.ColumnOrder;

/**
 * Makes a code of one matrix with an X and a Z column for each qubit, and works out their order.
 */
final class SymplecticMatrix {
  private static final String IF_HALF =
      "If it is half of a CSS code, give both halves, X first, as in css:hx.mtx,hz.mtx.";

  private SymplecticMatrix() {}

  static Design<?> read(InputFile source, BarredMatrix found) {
    SparseMatrix matrix = found.matrix();
    if (matrix.columns() % 2 == 1) {
      throw source.refuse(
          "it holds one matrix, whose %s columns are not an X and a Z for each qubit.\n%s"
              .formatted(matrix.columns(), IF_HALF));
    }
    ColumnOrder order = source.settings().columnOrder();
    if (order == null) {
      order = found.halved() ? ColumnOrder.BLOCKS : onlyOrder(source, matrix);
    } else if (found.halved() && order != ColumnOrder.BLOCKS) {
      throw source.refuse("it marks an X half and a Z half, so its columns are not interleaved.");
    }
    int n = matrix.columns() / 2;
    List<Pauli> checks = paulis(matrix, order);
    boolean commuting = commutes(matrix, order);
    return Design.of(
        source.name(),
        source.named(() -> commuting ? withSigns(n, checks) : StabilizerCode.of(n, checks)));
  }

  private static ColumnOrder onlyOrder(InputFile source, SparseMatrix matrix) {
    List<ColumnOrder> orders =
        Stream.of(ColumnOrder.values()).filter(order -> commutes(matrix, order)).toList();
    if (orders.isEmpty()) {
      throw source.refuse(
          "it holds one matrix, whose rows do not commute, either as [X|Z] or with X and Z columns"
              + " in turn.\n"
              + IF_HALF);
    }
    if (orders.size() > 1
        && !paulis(matrix, ColumnOrder.BLOCKS).equals(paulis(matrix, ColumnOrder.INTERLEAVED))) {
      throw source.refuse(
          ("it holds one matrix, whose rows commute both as [X|Z] and with X and Z columns in turn."
                  + "\nGive %s for the first, or %s for the second.\n%s")
              .formatted(
                  source.option("column-order", "blocks"),
                  source.option("column-order", "interleaved"),
                  IF_HALF));
    }
    // Half of a CSS code can commute with itself by chance.
    Optional<Basis> half = MatrixNames.basisOf(source.name());
    if (half.isPresent()) {
      throw source.refuse(
          "its name says that it holds %s checks alone, but it is also a whole code on %s qubits.\nGive %s for that. %s"
              .formatted(
                  half.get(),
                  matrix.columns() / 2,
                  source.option("column-order", orders.get(0).name().toLowerCase(Locale.ROOT)),
                  IF_HALF));
    }
    source.warn(
        "read as a whole code on %s qubits, %s. %s"
            .formatted(
                matrix.columns() / 2,
                orders.get(0) == ColumnOrder.BLOCKS ? "as [X|Z]" : "with X and Z columns in turn",
                IF_HALF));
    return orders.get(0);
  }

  /** Rows commute when they are orthogonal to the rows with X and Z exchanged. */
  private static boolean commutes(SparseMatrix matrix, ColumnOrder order) {
    int width = matrix.columns();
    SparseMatrix.Builder exchanged = SparseMatrix.builder(width);
    for (int row = 0; row < matrix.rows(); row++) {
      for (int column : matrix.row(row)) {
        exchanged.add(order == ColumnOrder.BLOCKS ? (column + width / 2) % width : column ^ 1);
      }
      exchanged.endRow();
    }
    try {
      CssCode.of(matrix, exchanged.build());
      return true;
    } catch (BadInputException notOrthogonal) {
      return false;
    }
  }

  /** Returns each row as an operator, with a plus sign. */
  static List<Pauli> paulis(SparseMatrix matrix, ColumnOrder order) {
    int n = matrix.columns() / 2;
    return IntStream.range(0, matrix.rows())
        .mapToObj(matrix::row)
        .map(row -> Pauli.of(part(row, n, order, 0), part(row, n, order, 1)))
        .toList();
  }

  private static int[] part(int[] row, int n, ColumnOrder order, int half) {
    return order == ColumnOrder.BLOCKS
        ? Arrays.stream(row)
            .filter(column -> column / n == half)
            .map(column -> column % n)
            .toArray()
        : Arrays.stream(row)
            .filter(column -> column % 2 == half)
            .map(column -> column / 2)
            .toArray();
  }

  /** A matrix has no signs, so a row that others generate takes the sign that they give it. */
  private static StabilizerCode withSigns(int n, List<Pauli> commuting) {
    try {
      return StabilizerCode.of(n, commuting);
    } catch (BadInputException minusIdentity) {
      return StabilizerCode.of(n, ImpliedSigns.of(n, commuting));
    }
  }
}
