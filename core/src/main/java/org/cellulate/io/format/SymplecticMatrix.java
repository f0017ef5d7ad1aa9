package org.cellulate.io.format;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.code.StabilizerCode;
import org.cellulate.code.homology.Vectors;
import org.cellulate.design.Design;
import org.cellulate.gf2.SparseMatrix;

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
    ReadSettings settings = source.settings();
    if (found.halved() && settings.isChosen(Choice.INTERLEAVED)) {
      throw source.refuse("it marks an X half and a Z half, so its columns are not interleaved.");
    }
    SparseMatrix rows;
    if (found.halved() || settings.isAnswered(Choice.INTERLEAVED)) {
      rows = settings.isChosen(Choice.INTERLEAVED) ? matrix : interleave(matrix);
    } else {
      rows = inOnlyCommutingOrder(source, matrix);
    }
    int n = matrix.columns() / 2;
    List<Pauli> checks = paulis(rows);
    boolean commuting = commutes(rows);
    return Design.of(
        source.name(),
        source.named(() -> commuting ? withSigns(n, checks) : StabilizerCode.of(n, checks)));
  }

  /** Returns the matrix with its columns interleaved, if just one order makes it a code. */
  private static SparseMatrix inOnlyCommutingOrder(InputFile source, SparseMatrix matrix) {
    SparseMatrix fromBlocks = interleave(matrix);
    boolean isBlocks = commutes(fromBlocks);
    boolean isInterleaved = commutes(matrix);
    if (!isBlocks && !isInterleaved) {
      throw source.refuse(
          "it holds one matrix, whose rows do not commute, either as [X|Z] or with X and Z columns"
              + " in turn.\n"
              + IF_HALF);
    }
    if (isBlocks && isInterleaved && !fromBlocks.equals(matrix)) {
      throw source.refuse(
          "it holds one matrix, whose rows commute both as [X|Z] and with X and Z columns in turn.\n%s\n%s"
              .formatted(Choice.INTERLEAVED.advice(source.settings()), IF_HALF));
    }
    // Half of a CSS code can commute with itself by chance.
    Optional<Basis> half = MatrixNames.basisOf(source.name());
    if (half.isPresent()) {
      throw source.refuse(
          "its name says that it holds %s checks alone, but it is also a whole code on %s qubits.\nGive %s for that. %s"
              .formatted(
                  half.get(),
                  matrix.columns() / 2,
                  source.option("column-order", isBlocks ? "blocks" : "interleaved"),
                  IF_HALF));
    }
    source.warn(
        "read as a whole code on %s qubits, %s. %s"
            .formatted(
                matrix.columns() / 2,
                isBlocks ? "as [X|Z]" : "with X and Z columns in turn",
                IF_HALF));
    return isBlocks ? fromBlocks : matrix;
  }

  /** Reorders the columns of [X|Z] so that each qubit's X and Z are side by side. */
  static SparseMatrix interleave(SparseMatrix blocks) {
    int n = blocks.columns() / 2;
    return withColumnsMoved(blocks, column -> 2 * (column % n) + column / n);
  }

  private static SparseMatrix withColumnsMoved(SparseMatrix matrix, IntUnaryOperator moved) {
    SparseMatrix.Builder rows = SparseMatrix.builder(matrix.columns());
    for (int row = 0; row < matrix.rows(); row++) {
      rows.addRow(Arrays.stream(matrix.row(row)).map(moved).toArray());
    }
    return rows.build();
  }

  /** Rows commute when they are orthogonal to the rows with X and Z exchanged. */
  private static boolean commutes(SparseMatrix interleaved) {
    try {
      CssCode.of(interleaved, withColumnsMoved(interleaved, column -> column ^ 1));
      return true;
    } catch (BadInputException notOrthogonal) {
      return false;
    }
  }

  /** Returns each row as an operator, with a plus sign. */
  static List<Pauli> paulis(SparseMatrix interleaved) {
    return IntStream.range(0, interleaved.rows())
        .mapToObj(row -> Vectors.pauli(interleaved.row(row)))
        .toList();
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
