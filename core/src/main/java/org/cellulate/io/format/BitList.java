package org.cellulate.io.format;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.text.TextFile;

/**
 * The bits inside one pair of brackets, and where semicolons, line ends and bars fall among them.
 * Whether it is a row or the whole matrix is known only from what follows it.
 */
final class BitList {
  final BitSet ones = new BitSet();
  final BitSet semicolons = new BitSet();
  final BitSet lineEnds = new BitSet();
  final BitSet bars = new BitSet();
  final long line;

  private final TextFile text;
  private int size;
  private int rowStart;
  private boolean packed;

  BitList(TextFile text) {
    this.text = text;
    line = text.lineNumber();
  }

  int size() {
    return size;
  }

  void add(String cell) {
    // Packed bits fill a row or half of one. Among other cells, 10 and 11 are numbers.
    boolean alone = size == rowStart || bars.get(size);
    if (alone && MatrixNotation.isPacked(cell)) {
      cell.chars().forEach(bit -> ones.set(size++, bit == '1'));
      packed = true;
      return;
    }
    double value = MatrixNotation.value(cell);
    if (packed) {
      throw text.error("this row has a number of several digits, but checks are over GF(2).");
    }
    if (!MatrixEntries.isBit(value)) {
      throw text.error(MatrixNotation.notABit(cell, size - rowStart));
    }
    if (size == 8 * Limits.MAX_QUBITS) {
      throw text.error("there are too many entries in one bracket. Save the matrix as .mtx.");
    }
    ones.set(size++, value != 0);
  }

  /** Notes a comma, a semicolon, a bar or a line end. */
  void mark(char separator) {
    if (separator == '|') {
      bars.set(size);
    } else if (separator != ',' || packed) {
      (separator == '\n' ? lineEnds : semicolons).set(size);
      rowStart = size;
    }
  }

  /** Says whether semicolons cut this into rows, and do not just part its cells. */
  boolean hasRows() {
    int cuts = semicolons.get(1, Math.max(size, 1)).cardinality();
    return cuts > 0 && cuts < size - 1;
  }

  /** Returns where each row ends, if this is the whole matrix. */
  int[] rowEnds(boolean linesAreRows) {
    IntStream cuts =
        IntStream.concat(semicolons.stream(), linesAreRows ? lineEnds.stream() : IntStream.empty());
    return IntStream.concat(cuts, IntStream.of(size))
        .filter(end -> end > 0)
        .sorted()
        .distinct()
        .toArray();
  }
}
