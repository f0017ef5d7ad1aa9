package org.cellulate.distance.bounds;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Packed;

/**
 * Tells by one look-up that no few faults together have a given syndrome. A syndrome's hash is the
 * sum of a random word for each of its checks, so a cluster's is the sum of its faults'.
 */
final class SyndromeFilter {
  private static final int BITS_PER_SUM = 64;

  /** A table has at most 16 MB, and a deeper one is at most an eighth full. */
  private static final int MOST_BITS = 1 << 27;

  private static final int MOST_SUMS = MOST_BITS / 8;
  private static final int MOST_DEPTH = 3;

  /** A table is made only for a walk that costs this much for each of its sums. */
  private static final double WORTH_A_SUM = 30;

  private final long[] hashes;

  /** Table i has a bit set for each sum of at most i + 1 faults. */
  private final List<Table> tables = new ArrayList<>();

  /** A bit for each value of the top bits of a hash. */
  record Table(long[] isTaken, int shift) {
    /** Is true for each sum in the table, and seldom for another. */
    boolean mayHave(long hash) {
      return Packed.has(isTaken, (int) (hash >>> shift));
    }

    private void add(long hash) {
      int bit = (int) (hash >>> shift);
      isTaken[bit >> 6] |= 1L << bit;
    }
  }

  SyndromeFilter(SparseMatrix checksOfFault) {
    long[] words = new SplittableRandom(0).longs(checksOfFault.columns()).toArray();
    hashes = new long[checksOfFault.rows()];
    for (int fault = 0; fault < hashes.length; fault++) {
      for (int one = checksOfFault.start(fault); one < checksOfFault.end(fault); one++) {
        hashes[fault] ^= words[checksOfFault.column(one)];
      }
    }
    addTable();
  }

  long hash(int fault) {
    return hashes[fault];
  }

  /** Returns the most faults whose sums have a table. */
  int depth() {
    return tables.size();
  }

  /** Returns the table of the sums of at most so many faults, from 1 to the {@link #depth}. */
  Table sumsOf(int faults) {
    return tables.get(faults - 1);
  }

  /** Adds the tables that are worth making for a walk of some cost, and says if there were any. */
  boolean deepen(double cost) {
    int before = depth();
    while (depth() < MOST_DEPTH && nextSums() <= Math.min(MOST_SUMS, cost / WORTH_A_SUM)) {
      addTable();
    }
    return depth() > before;
  }

  /** Returns about how many sums the next table has. */
  private double nextSums() {
    double sums = 1;
    for (int faults = 1; faults <= depth() + 1; faults++) {
      sums *= (double) hashes.length / faults;
    }
    return sums;
  }

  private void addTable() {
    long bits = Math.min(MOST_BITS, Long.highestOneBit(2 * (long) nextSums() + 1) * BITS_PER_SUM);
    Table table =
        new Table(new long[Packed.words((int) bits)], Long.numberOfLeadingZeros(bits - 1));
    addSums(table, 0, 0, depth() + 1);
    tables.add(table);
  }

  /** Adds a sum, and those of it and at most {@code more} of the faults from {@code first} on. */
  private void addSums(Table table, long sum, int first, int more) {
    table.add(sum);
    for (int fault = first; more > 0 && fault < hashes.length; fault++) {
      addSums(table, sum ^ hashes[fault], fault + 1, more - 1);
    }
  }
}
