package org.cellulate.io.format;

import java.util.BitSet;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Words;

/** Stacks stretches of {@link BitList}s as the rows of a matrix, and refuses a ragged one. */
final class BitRows {
  private final InputFile source;
  private final MatrixEntries entries;
  private int rows;
  private int width;
  private boolean halved = true;

  BitRows(InputFile source) {
    this.source = source;
    entries = new MatrixEntries(source);
  }

  void add(BitList list, int from, int to) {
    if (rows > 0 && to - from != width) {
      throw new BadInputException(
          "%s:%s: row %s has %s, but the first has %s. Every row needs one for each qubit."
              .formatted(
                  source.name(), list.line, rows + 1, Words.count(to - from, "cell"), width));
    }
    width = to - from;
    list.ones.get(from, to).stream().forEach(column -> entries.addOne(rows, column));
    BitSet bars = list.bars.get(from, to);
    halved &= bars.cardinality() == 1 && 2 * bars.nextSetBit(0) == width;
    rows++;
  }

  BarredMatrix build() {
    return new BarredMatrix(entries.build(rows, width), halved && rows > 0);
  }
}
