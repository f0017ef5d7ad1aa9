package org.cellulate.io.format;

import org.cellulate.internal.support.IntList;

/** Lists of whole numbers, kept flat: a file's checks or faces before they are validated. */
final class IntRows {
  private final IntList starts = new IntList();
  private final IntList values = new IntList();

  IntRows() {
    starts.add(0);
  }

  void add(int value) {
    values.add(value);
  }

  void endRow() {
    starts.add(values.size());
  }

  int size() {
    return starts.size() - 1;
  }

  int start(int row) {
    return starts.get(row);
  }

  int end(int row) {
    return starts.get(row + 1);
  }

  /** Returns all rows' values, one row after another. */
  IntList values() {
    return values;
  }
}
