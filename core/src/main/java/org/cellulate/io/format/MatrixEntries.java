package org.cellulate.io.format;

import java.util.Arrays;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Workers;

/** Collects the entries of a check matrix, in any order. Over GF(2), -1 is 1. */
final class MatrixEntries {
  private final InputFile source;
  private final IntList rowOfOne = new IntList();
  private final IntList columnOfOne = new IntList();

  MatrixEntries(InputFile source) {
    this.source = source;
  }

  static boolean isBit(double value) {
    return value == 0 || Math.abs(value) == 1;
  }

  /** Says what is wrong with an entry that is no bit. */
  static String notBinary(String entry, double value) {
    return "%s is %s, but checks are over GF(2), with entries 0 and 1. If the code is binary, reduce the matrix mod 2."
        .formatted(
            entry, value == (long) value ? Long.toString((long) value) : Double.toString(value));
  }

  /** Adds an entry of a file that has no lines. */
  void add(int row, int column, double value) {
    if (!isBit(value)) {
      throw source.refuse(notBinary("entry [" + row + ", " + column + "]", value));
    }
    if (value != 0) {
      addOne(row, column);
    }
  }

  void addOne(int row, int column) {
    if ((rowOfOne.size() & 0xFFFFF) == 0xFFFFF) {
      Workers.checkInterrupt();
      source.requireQubits(rowOfOne.size() / 8.0);
    }
    rowOfOne.add(row);
    columnOfOne.add(column);
  }

  SparseMatrix build(int rows, int columns) {
    return build(rows, columns, "row");
  }

  /** Sorts the ones into rows, in linear time. Messages call a row {@code rowName}. */
  SparseMatrix build(int rows, int columns, String rowName) {
    source.requireQubits(Math.max(rows, columns));
    int[] latest = new int[rows];
    int[] earlier = new int[rowOfOne.size()];
    Arrays.fill(latest, -1);
    for (int one = earlier.length - 1; one >= 0; one--) {
      earlier[one] = latest[rowOfOne.get(one)];
      latest[rowOfOne.get(one)] = one;
    }
    SparseMatrix.Builder builder = SparseMatrix.builder(columns);
    // For each column, one more than the latest row with an entry in it.
    int[] seenIn = new int[columns];
    for (int row = 0; row < rows; row++) {
      for (int one = latest[row]; one >= 0; one = earlier[one]) {
        int column = columnOfOne.get(one);
        if (seenIn[column] <= row || !countsOnce(rowName, row, column)) {
          builder.add(column);
        }
        seenIn[column] = row + 1;
      }
      builder.endRow();
    }
    return builder.build();
  }

  private boolean countsOnce(String rowName, int row, int column) {
    return source.choose(
        Choice.REPEATS_ONCE,
        rowName + " " + row + " lists qubit " + column + " twice (counting from 0).");
  }
}
