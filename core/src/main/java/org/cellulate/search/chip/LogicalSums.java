package org.cellulate.search.chip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.cellulate.internal.support.IntList;

/**
 * Sums, over the light logicals of a changing chip, a weight for each length. At small p a memory's
 * failures follow that sum, if the weight is about 2√(q(1 − q)) to the power of the length, for
 * qubits that flip with chance q. It ranks chips, and is no rate.
 *
 * <p>A logical is a walk over the checks of one type, from the boundary back to it or else round a
 * hole. Each check keeps count of the walks that reach it from the boundary, by length and
 * signature, up to half the longest length. Two that meet make a logical if their signatures
 * differ. A change recounts only the checks within that reach, so its cost grows neither with the
 * chip nor with the number of walks. Walks may double back, as faults do in time.
 *
 * <p>{@code BallSearch} cannot serve: it follows shortest routes alone, in a graph that is fixed.
 * Not safe for two threads.
 */
final class LogicalSums {
  /**
   * A tally of the walks of one length to one check. Its first word is the bits of what the
   * logicals with their middle there add to the sum. Each other is a signature above a count.
   */
  private static final long[] NO_WALKS = {0};

  private static final long COUNT = 0xFFFFFFFFL;

  private final CheckLattice lattice;
  private final HoleLoops loops;
  private final double[] weights;
  private final int reach;
  private final int cells;

  /** For each length, the cells from which walks of it can still come to a counted cell. */
  private final long[][] needed;

  /** The tally of each length and cell. Length 0 holds the loops that start there. */
  private final long[][] tallies;

  /** The cells at which loops have been counted, and may need to be forgotten. */
  private final long[] everStarts;

  private final long[] stale;
  private long[] merged = new long[16];
  private double sum;

  // What the last change replaced.
  private final IntList oldPlaces = new IntList();
  private final List<long[]> oldTallies = new ArrayList<>();
  private double oldSum;

  /**
   * Starts with an empty chip, to sum the logicals whose middles are {@code counted}. The weights
   * go by length, from 0 to an even one.
   */
  LogicalSums(long[] counted, double[] weights) {
    this.weights = weights;
    reach = weights.length / 2;
    lattice = new CheckLattice(counted.length);
    loops = new HoleLoops(lattice, weights);
    cells = Long.SIZE * lattice.rows();
    stale = new long[lattice.rows()];
    everStarts = new long[lattice.rows()];
    needed = new long[reach + 1][];
    needed[reach] =
        CellSets.rows(stale.length, r -> CellSets.row(counted, r - CheckLattice.MARGIN));
    for (int length = reach - 1; length > 0; length--) {
      needed[length] = CellSets.widened(needed[length + 1], 1);
    }
    tallies = new long[(reach + 1) * cells][];
    Arrays.fill(tallies, NO_WALKS);
  }

  /** Replaces every cell, and returns the sum. */
  double load(long[] chip) {
    // Signatures stay random through small changes that keep k, and not through any other.
    change(row -> 0, 0, chip.length - 1);
    sum = 0;
    return change(row -> chip[row], 0, chip.length - 1);
  }

  /**
   * Replaces some rows, by a small change that keeps k and the distance, and returns the sum. One
   * that trades a logical qubit for another gives NaN, and must be undone. Below distance 4 a rare
   * trade goes unseen and leaves the sum too low, so {@link #load} has the last word.
   */
  double change(IntToLongFunction chip, int firstRow, int lastRow) {
    oldPlaces.clear();
    oldTallies.clear();
    oldSum = sum;
    lattice.change(chip, firstRow, lastRow);
    if (lattice.isWrong(needed[reach])) {
      return Double.NaN;
    }
    int first = lattice.firstTouched;
    int last = lattice.lastTouched;
    System.arraycopy(lattice.touched, first, stale, first, last + 1 - first);
    for (int length = 1; length <= reach; length++) {
      for (int row = first; row <= last; row++) {
        for (long left = stale[row] & needed[length][row]; left != 0; left &= left - 1) {
          int cell = Long.SIZE * row + Long.numberOfTrailingZeros(left);
          replace(length * cells + cell, tally(cell, length));
        }
      }
      first = Math.max(0, first - 1);
      last = Math.min(stale.length - 1, last + 1);
      spread(first, last);
    }
    recountLoops(first, last);
    return sum;
  }

  /** Takes back the last {@link #change}. */
  void undo() {
    lattice.undo();
    for (int i = 0; i < oldPlaces.size(); i++) {
      tallies[oldPlaces.get(i)] = oldTallies.get(i);
    }
    sum = oldSum;
  }

  /** Adds the checks that are one step from a stale cell. */
  private void spread(int first, int last) {
    long above = 0;
    for (int row = first; row <= last; row++) {
      long level = above | (row < last ? stale[row + 1] : 0);
      above = stale[row];
      stale[row] |= (level << 1 | level >>> 1) & lattice.row(row);
    }
  }

  private void recountLoops(int first, int last) {
    for (int row = first; row <= last; row++) {
      long starts = loops.starts(row);
      long left = stale[row] & needed[reach][row] & (starts | everStarts[row]);
      everStarts[row] |= left;
      for (; left != 0; left &= left - 1) {
        int cell = Long.SIZE * row + Long.numberOfTrailingZeros(left);
        double share = (starts >>> cell & 1) == 0 ? 0 : loops.from(cell);
        replace(cell, share == 0 ? NO_WALKS : new long[] {Double.doubleToRawLongBits(share)});
      }
      stale[row] = 0;
    }
  }

  private void replace(int place, long[] tally) {
    long[] old = tallies[place];
    if (old != tally) {
      oldPlaces.add(place);
      oldTallies.add(old);
      tallies[place] = tally;
      sum += Double.longBitsToDouble(tally[0]) - Double.longBitsToDouble(old[0]);
    }
  }

  private long[] tally(int cell, int length) {
    int size = 1;
    int before = (length - 1) * cells + cell;
    for (int left = lattice.ways(cell); left != 0; left &= left - 1) {
      int way = Integer.numberOfTrailingZeros(left);
      long step = (long) lattice.signature(cell, way) << 32;
      if (length > 1) {
        long[] walks = tallies[before + CheckLattice.NEIGHBOUR[way]];
        for (int i = 1; i < walks.length; i++) {
          size = merge(walks[i] ^ step, size);
        }
      } else if (!lattice.isOn(cell + CheckLattice.NEIGHBOUR[way])) {
        size = merge(step | 1, size);
      }
    }
    if (size == 1) {
      return NO_WALKS;
    }
    long[] tally = Arrays.copyOf(merged, size);
    if ((needed[reach][cell >> 6] >>> cell & 1) != 0) {
      // Each logical is met once from either end.
      double odd = weights[2 * length - 1] * unlikePairs(tallies[before], tally);
      double even = weights[2 * length] * unlikePairs(tally, tally);
      tally[0] = Double.doubleToRawLongBits((odd + even) / 2);
    }
    return tally;
  }

  private int merge(long walks, int size) {
    for (int i = 1; i < size; i++) {
      if ((merged[i] ^ walks) >>> 32 == 0) {
        merged[i] += walks & COUNT;
        return size;
      }
    }
    if (size == merged.length) {
      merged = Arrays.copyOf(merged, 2 * size);
    }
    merged[size] = walks;
    return size + 1;
  }

  private static long unlikePairs(long[] some, long[] others) {
    long pairs = 0;
    for (int i = 1; i < some.length; i++) {
      for (int j = 1; j < others.length; j++) {
        pairs += (some[i] ^ others[j]) >>> 32 == 0 ? 0 : (some[i] & COUNT) * (others[j] & COUNT);
      }
    }
    return pairs;
  }
}
