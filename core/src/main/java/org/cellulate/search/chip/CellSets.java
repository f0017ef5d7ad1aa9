package org.cellulate.search.chip;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToLongFunction;
import org.cellulate.internal.support.UnionFind;

/**
 * Sets of cells as a word for each row, in which bit c is column c. Arguments are never changed.
 */
final class CellSets {
  /** Says whether a cell is in a set. */
  @FunctionalInterface
  interface Rule {
    boolean holds(int row, int column);
  }

  private CellSets() {}

  static long[] where(int rows, Rule rule) {
    long[] cells = new long[rows];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < Long.SIZE; column++) {
        cells[row] |= rule.holds(row, column) ? 1L << column : 0;
      }
    }
    return cells;
  }

  static long[] all(int rows) {
    return rows(rows, row -> -1);
  }

  static long[] rows(int rows, IntToLongFunction word) {
    long[] cells = new long[rows];
    Arrays.setAll(cells, word);
    return cells;
  }

  /** Returns a row, which is empty outside the array. */
  static long row(long[] cells, int row) {
    return row >= 0 && row < cells.length ? cells[row] : 0;
  }

  static boolean has(long[] cells, int row, int column) {
    return column >= 0 && column < Long.SIZE && (row(cells, row) >>> column & 1) != 0;
  }

  static long[] both(long[] first, long[] second) {
    return rows(first.length, row -> first[row] & second[row]);
  }

  static long[] without(long[] cells, long[] removed) {
    return rows(cells.length, row -> cells[row] & ~removed[row]);
  }

  static int count(long[] cells) {
    return Arrays.stream(cells).mapToInt(Long::bitCount).sum();
  }

  /** Lists the cells, each as 64 * row + column. */
  static int[] list(long[] cells) {
    return BitSet.valueOf(cells).stream().toArray();
  }

  static int firstRow(long[] cells) {
    return BitSet.valueOf(cells).nextSetBit(0) >> 6;
  }

  static int lastRow(long[] cells) {
    return (BitSet.valueOf(cells).length() - 1) >> 6;
  }

  /** Returns the columns in which any row has a cell. */
  static long columns(long[] cells) {
    return Arrays.stream(cells).reduce(0, (a, b) -> a | b);
  }

  /** Adds every cell within {@code steps} king's moves. */
  static long[] widened(long[] cells, int steps) {
    long[] wider = cells;
    for (int step = 0; step < steps; step++) {
      long[] wide = wider;
      long[] tall = rows(wide.length, r -> row(wide, r - 1) | wide[r] | row(wide, r + 1));
      wider = rows(wide.length, r -> tall[r] | tall[r] << 1 | tall[r] >>> 1);
    }
    return wider;
  }

  /**
   * Drops the loose checks: those neither in a solid block of 2 x 2 nor beside one. Specks and thin
   * lines of checks hold no logical qubit of distance 3, but a hot anneal would fill with them.
   */
  static long[] withoutLooseChecks(long[] cells) {
    long[] blocks = rows(cells.length, r -> blocks(row(cells, r - 1), cells[r]));
    return rows(
        cells.length,
        r ->
            cells[r]
                & beside(row(blocks, r - 1), blocks[r], row(blocks, r + 1), row(blocks, r + 2)));
  }

  /**
   * Says whether a cell of a region stays when its outermost checks of one type are removed. That
   * is Z if {@code type} is even, and else X.
   */
  static boolean survivesTrimming(Rule region, int row, int column, int type) {
    return region.holds(row, column)
        && (((row + column + type) & 1) == 0
            || (region.holds(row - 1, column)
                && region.holds(row + 1, column)
                && region.holds(row, column - 1)
                && region.holds(row, column + 1)));
  }

  /** Returns the corners between two rows that are qubits: those with checks of both types. */
  static long qubits(long above, long below) {
    return (above << 1 | below) & (above | below << 1);
  }

  /** Returns the corners between two rows that have four checks round them. */
  static long blocks(long above, long below) {
    long pairs = above & below;
    return pairs & pairs << 1;
  }

  /** Returns a row's cells in or beside a block, given the blocks at four rows of corners. */
  static long beside(long higher, long top, long bottom, long lower) {
    long level = top | bottom;
    long near = higher | lower | level << 1 | level | level >>> 1;
    return near | near >>> 1;
  }

  /** Returns the largest piece in which cells are joined side to side. */
  static long[] largestPiece(long[] cells) {
    UnionFind pieces = new UnionFind(Long.SIZE * cells.length);
    int[] listed = list(cells);
    for (int cell : listed) {
      if (has(cells, cell >> 6, (cell & 63) + 1)) {
        pieces.union(cell, cell + 1);
      }
      if (has(cells, (cell >> 6) + 1, cell & 63)) {
        pieces.union(cell, cell + Long.SIZE);
      }
    }
    int[] sizes = new int[Long.SIZE * cells.length];
    int largest = 0;
    for (int cell : listed) {
      int piece = pieces.find(cell);
      largest = ++sizes[piece] > sizes[largest] ? piece : largest;
    }
    int root = largest;
    return where(cells.length, (r, c) -> has(cells, r, c) && pieces.find(64 * r + c) == root);
  }
}
