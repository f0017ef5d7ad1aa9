package org.cellulate.io.format;

import org.cellulate.internal.support.IntList;

/** Lists of whole numbers, kept flat: a file's checks or faces before they are validated. */
final class IntRows {
  private final IntList starts = new IntList();
  private final IntList values = new IntList();
  private final IntList lines = new IntList();

  IntRows() {
    starts.add(0);
  }

  void add(int value) {
    values.add(value);
  }

  void endRow() {
    starts.add(values.size());
  }

  /** Ends a row and records its line in the file, unless that is 0, as in a file with no lines. */
  void endRow(int line) {
    endRow();
    if (line > 0) {
      lines.add(line);
    }
  }

  boolean hasLines() {
    return !lines.isEmpty();
  }

  int line(int row) {
    return hasLines() ? lines.get(row) : 0;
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
