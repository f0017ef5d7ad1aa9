package org.cellulate.gf2.algebra;

import org.cellulate.gf2.SparseMatrix;

/**
 * Finds the rows of a sparse matrix by their contents.
 *
 * <p>Rows that start at the same column hash into one stretch of the table. Neighbouring rows of a
 * lattice therefore stay in the cache, where one hash over millions of rows would miss it each
 * time.
 */
public final class RowIndex {
  private final SparseMatrix matrix;

  /** Where the slots of each first column start. Empty rows count as a last column. */
  private final int[] stretches;

  /** Zero, or a row's number plus one, with part of its hash in the bits that this leaves spare. */
  private final int[] slots;

  private final int rowBits;

  private int[] scratch = new int[16];

  /** Makes an empty index with room for every row of {@code matrix}. */
  public RowIndex(SparseMatrix matrix) {
    this.matrix = matrix;
    stretches = new int[matrix.columns() + 2];
    for (int row = 0; row < matrix.rows(); row++) {
      int first = matrix.weight(row) == 0 ? matrix.columns() : matrix.column(matrix.start(row));
      stretches[first + 1] += 2;
    }
    for (int column = 0; column <= matrix.columns(); column++) {
      stretches[column + 1] += stretches[column];
    }
    slots = new int[2 * matrix.rows() + 1];
    rowBits = -1 >>> Integer.numberOfLeadingZeros(matrix.rows() + 1);
  }

  /** Adds a row unless an equal one is there, and returns whichever stands for both. */
  public int add(int row) {
    int size = matrix.weight(row);
    if (size > scratch.length) {
      scratch = new int[2 * size];
    }
    for (int i = 0, one = matrix.start(row); i < size; i++) {
      scratch[i] = matrix.column(one + i);
    }
    long hash = hash(scratch, size);
    int slot = slotOf(scratch, size, hash);
    if (slots[slot] == 0) {
      slots[slot] = tag(hash) | (row + 1);
    }
    return (slots[slot] & rowBits) - 1;
  }

  /** Returns the added row that is the first {@code size} of some rising columns, or -1. */
  public int find(int[] columns, int size) {
    return (slots[slotOf(columns, size, hash(columns, size))] & rowBits) - 1;
  }

  private static long hash(int[] columns, int size) {
    long hash = 0;
    for (int i = 0; i < size; i++) {
      hash = (hash + (hash >>> 32) + columns[i]) * 0x9E3779B97F4A7C15L;
    }
    return hash;
  }

  private int tag(long hash) {
    return (int) (hash >>> 16) & ~rowBits;
  }

  private int slotOf(int[] columns, int size, long hash) {
    int first = size == 0 ? matrix.columns() : columns[0];
    int room = stretches[first + 1] - stretches[first];
    int slot = stretches[first] + (int) (((hash >>> 32) * room) >>> 32);
    while (slots[slot] != 0
        && ((slots[slot] & ~rowBits) != tag(hash)
            || !isRow((slots[slot] & rowBits) - 1, columns, size))) {
      slot = slot + 1 == slots.length ? 0 : slot + 1;
    }
    return slot;
  }

  private boolean isRow(int row, int[] columns, int size) {
    int start = matrix.start(row);
    if (matrix.end(row) - start != size) {
      return false;
    }
    for (int i = size - 1; i >= 0; i--) {
      if (matrix.column(start + i) != columns[i]) {
        return false;
      }
    }
    return true;
  }
}
