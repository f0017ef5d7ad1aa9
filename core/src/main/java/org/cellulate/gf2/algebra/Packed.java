package org.cellulate.gf2.algebra;

import org.cellulate.internal.support.IntList;

/** Dense vectors over GF(2), as arrays of 64-bit words. */
public final class Packed {
  private Packed() {}

  /** Returns how many words hold {@code columns} bits: at least one. */
  public static int words(int columns) {
    return Math.max(1, (columns + Long.SIZE - 1) / Long.SIZE);
  }

  public static long[] of(int[] columns, int words) {
    long[] packed = new long[words];
    for (int column : columns) {
      packed[column >> 6] ^= 1L << column;
    }
    return packed;
  }

  /** Returns the ones among the first {@code words} words, rising. */
  public static int[] columns(long[] packed, int words) {
    IntList columns = new IntList();
    for (int i = 0; i < words; i++) {
      for (long rest = packed[i]; rest != 0; rest &= rest - 1) {
        columns.add(i * Long.SIZE + Long.numberOfTrailingZeros(rest));
      }
    }
    return columns.toArray();
  }

  public static boolean has(long[] packed, int column) {
    return (packed[column >> 6] >>> column & 1) != 0;
  }

  public static void add(long[] target, long[] source) {
    for (int i = 0; i < target.length; i++) {
      target[i] ^= source[i];
    }
  }

  /**
   * Brings {@code rows} to reduced echelon form in place, trying the columns in the given order.
   * Rows from {@code candidates} on are reduced, but take no pivot and keep their place.
   *
   * @param poll runs before each pivot, and may throw to end the work
   * @return the pivot of each leading row. The other candidates end as zero on those columns.
   */
  public static int[] eliminate(long[][] rows, int candidates, int[] columnOrder, Runnable poll) {
    IntList pivots = new IntList();
    for (int i = 0; i < columnOrder.length && pivots.size() < candidates; i++) {
      int column = columnOrder[i];
      int rank = pivots.size();
      int found = rank;
      while (found < candidates && !has(rows[found], column)) {
        found++;
      }
      if (found < candidates) {
        poll.run();
        long[] pivotRow = rows[found];
        rows[found] = rows[rank];
        rows[rank] = pivotRow;
        for (int row = 0; row < rows.length; row++) {
          if (row != rank && has(rows[row], column)) {
            add(rows[row], pivotRow);
          }
        }
        pivots.add(column);
      }
    }
    return pivots.toArray();
  }
}
