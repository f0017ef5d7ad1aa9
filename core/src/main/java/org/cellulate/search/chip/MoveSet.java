package org.cellulate.search.chip;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cellulate.internal.support.IntList;

/**
 * Where an annealer works: the cells that it scores, those it may switch, and which go together.
 */
final class MoveSet {
  final long[] counted;
  final long[] free;

  /** The cells at which a move may start, each as 64 * row + column: one of each orbit. */
  final int[] sites;

  /** The next cell of each cell's orbit, in a ring. An orbit is always switched as a whole. */
  final int[] image;

  /** How many cells of an orbit are counted, and so how many times a move is paid for. */
  final int copies;

  private MoveSet(long[] counted, long[] free, int[] sites, int[] image, int copies) {
    this.copies = copies;
    this.counted = counted;
    this.free = free;
    this.sites = sites;
    this.image = image;
  }

  /** Returns the moves of a whole chip, whose {@code free} cells switch one by one. */
  static MoveSet of(long[] free) {
    return of(CellSets.all(free.length), free, cell -> cell, 1);
  }

  /** Returns moves in which free cells switch together if they have the same {@code leader}. */
  static MoveSet of(long[] counted, long[] free, IntUnaryOperator leader, int copies) {
    int[] image = IntStream.range(0, Long.SIZE * free.length).toArray();
    IntList sites = new IntList();
    for (int cell : CellSets.list(free)) {
      int first = leader.applyAsInt(cell);
      if (first == cell) {
        sites.add(cell);
      } else {
        image[cell] = image[first];
        image[first] = cell;
      }
    }
    return new MoveSet(counted, free, sites.toArray(), image, copies);
  }
}
