package org.cellulate.search.chip;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cellulate.internal.support.IntList;

/**
 * The moves of one anneal. A move switches one or two nearby cells. Where the chip is held periodic
 * or symmetric, each switches with its whole orbit: the cells that must stay equal to it.
 */
final class MoveSet {
  /** The second cell of a move, as 64 * rows + columns from the first. Zero is no second cell. */
  private static final int[] PARTNERS = {
    0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 64, 64, 64, 64, 63, 63, 63, 65, 65, 65, 2, 2, 128, 128, 62,
    66, 127, 129, 126, 130
  };

  /** The cells that are scored: all of a chip, or one period of a pattern. */
  final long[] counted;

  /** The cells that may switch. */
  private final long[] free;

  /** The cells at which a move may start, each as 64 * row + column: one of each orbit. */
  final int[] sites;

  /** The next cell of each cell's orbit, in a ring. An orbit is always switched as a whole. */
  private final int[] nextInOrbit;

  /** How many cells of an orbit are counted, and so how many times a move is paid for. */
  final int copies;

  private MoveSet(long[] counted, long[] free, int[] sites, int[] nextInOrbit, int copies) {
    this.copies = copies;
    this.counted = counted;
    this.free = free;
    this.sites = sites;
    this.nextInOrbit = nextInOrbit;
  }

  /** Returns the moves of a whole chip, whose {@code free} cells switch one by one. */
  static MoveSet of(long[] free) {
    return of(CellSets.all(free.length), free, cell -> cell, 1);
  }

  /**
   * Returns moves in which free cells switch together if they have the same {@code representative}.
   */
  static MoveSet of(long[] counted, long[] free, IntUnaryOperator representative, int copies) {
    int[] nextInOrbit = IntStream.range(0, Long.SIZE * free.length).toArray();
    IntList sites = new IntList();
    for (int cell : CellSets.list(free)) {
      int first = representative.applyAsInt(cell);
      if (first == cell) {
        sites.add(cell);
      } else {
        nextInOrbit[cell] = nextInOrbit[first];
        nextInOrbit[first] = cell;
      }
    }
    return new MoveSet(counted, free, sites.toArray(), nextInOrbit, copies);
  }

  /** Makes the move that some random bits choose, unless it is far from any check or not free. */
  boolean apply(ScoredChip scored, long bits) {
    int cell = sites[(int) (((bits >>> 32) * sites.length) >>> 32)];
    int partner = cell + PARTNERS[(int) bits & (PARTNERS.length - 1)];
    int row = cell >> 6;
    long near = scored.row(row - 1) | scored.row(row) | scored.row(row + 1);
    if ((Long.rotateRight(near, cell - 1) & 7) == 0
        || !CellSets.has(free, partner >> 6, partner & 63)) {
      return false;
    }
    flipOrbit(scored, cell);
    if (partner != cell) {
      flipOrbit(scored, partner);
    }
    return true;
  }

  private void flipOrbit(ScoredChip scored, int first) {
    int cell = first;
    do {
      scored.flip(cell >> 6, 1L << cell);
      cell = nextInOrbit[cell];
    } while (cell != first);
  }
}
