package org.cellulate.noise;

import org.cellulate.BadInputException;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;

/** The rows of a matrix whose width is not known until the end. */
final class GrowingRows {
  private final SparseMatrix.Builder matrix = SparseMatrix.builder(0);
  private int rows;
  private boolean isRowOpen;

  void add(int column) {
    include(column);
    matrix.add(column);
    isRowOpen = true;
  }

  /** Adds the columns of a row of another matrix, each plus {@code shift}. */
  void addRow(SparseMatrix from, int row, int shift) {
    for (int one = from.start(row); one < from.end(row); one++) {
      add(from.column(one) + shift);
    }
  }

  /** Makes the matrix wide enough to have a column. */
  void include(int column) {
    if (column < 0 || column >= Limits.MAX_QUBITS) {
      throw new BadInputException(
          "detectors and observables are numbered from 0 to %s, so there is no %s."
              .formatted(Words.number(Limits.MAX_QUBITS - 1), column));
    }
    matrix.widen(column + 1);
  }

  void widen(int atLeast) {
    if (atLeast > 0) {
      include(atLeast - 1);
    }
  }

  void endRow() {
    matrix.endRow();
    rows++;
    isRowOpen = false;
  }

  int rows() {
    return rows;
  }

  boolean isRowOpen() {
    return isRowOpen;
  }

  SparseMatrix toMatrix() {
    return matrix.build();
  }
}
