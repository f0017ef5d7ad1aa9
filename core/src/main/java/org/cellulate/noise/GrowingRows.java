package org.cellulate.noise;

import org.cellulate.BadInputException;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;

/** The rows of a matrix whose width is not known until the end. */
final class GrowingRows {
  private final IntList ones = new IntList();
  private final IntList ends = new IntList();
  private int columns;
  private int rowStart;

  void add(int column) {
    if (column < 0 || column >= Limits.MAX_QUBITS) {
      throw new BadInputException(
          "detectors and observables are numbered from 0 to %s, so there is no %s."
              .formatted(Words.number(Limits.MAX_QUBITS - 1), column));
    }
    ones.add(column);
    widen(column + 1);
  }

  void widen(int atLeast) {
    columns = Math.max(columns, atLeast);
  }

  void endRow() {
    ones.cancelPairs(rowStart);
    rowStart = ones.size();
    ends.add(rowStart);
  }

  int rows() {
    return ends.size();
  }

  boolean isRowOpen() {
    return ones.size() > rowStart;
  }

  SparseMatrix toMatrix() {
    SparseMatrix.Builder matrix = SparseMatrix.builder(columns);
    int one = 0;
    for (int row = 0; row < ends.size(); row++) {
      for (; one < ends.get(row); one++) {
        matrix.add(ones.get(one));
      }
      matrix.endRow();
    }
    return matrix.build();
  }
}
