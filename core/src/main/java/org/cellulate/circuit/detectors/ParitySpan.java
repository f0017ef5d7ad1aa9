package org.cellulate.circuit.detectors;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.internal.support.IntList;

/** The span of some parities or regions, in echelon form: no two rows end with the same number. */
final class ParitySpan {
  /** Copying a list of this length for each row that is added to it would take quadratic time. */
  private static final int LONG = 512;

  private final int[][] endingAt;

  private int longestReduction;

  private ParitySpan(int[][] endingAt) {
    this.endingAt = endingAt;
  }

  /** Takes rising lists of numbers below a limit. */
  static ParitySpan of(List<int[]> parities, int limit) {
    ParitySpan span = new ParitySpan(new int[limit][]);
    for (int[] parity : parities) {
      span.add(parity);
    }
    return span;
  }

  ParitySpan copy() {
    return new ParitySpan(endingAt.clone());
  }

  /** Adds a parity, and says whether it was independent of those before. */
  boolean add(int[] parity) {
    int[] rest = parity;
    while (rest.length > 0) {
      int last = rest[rest.length - 1];
      int[] row = endingAt[last];
      if (row == null) {
        endingAt[last] = rest;
        return true;
      }
      // The shorter of the two stays, which keeps the rows sparse.
      endingAt[last] = rest.length < row.length ? rest : row;
      int[] sum = reduce(rest, row);
      // Where a long parity vanished is not known, so it counts as having gone to the start.
      int reached = sum.length > 0 ? sum[sum.length - 1] : rest.length < LONG ? last : 0;
      longestReduction = Math.max(longestReduction, parity[parity.length - 1] - reached);
      rest = sum;
    }
    return false;
  }

  boolean contains(int[] parity) {
    int[] rest = parity;
    while (rest.length > 0 && endsAt(rest[rest.length - 1])) {
      rest = reduce(rest, endingAt[rest[rest.length - 1]]);
    }
    return rest.length == 0;
  }

  /** Adds a row to a parity with the same end. A long parity takes all the short rows it meets. */
  private int[] reduce(int[] parity, int[] row) {
    if (parity.length < LONG || parity.length <= row.length) {
      return IntList.sumOfRising(parity, row);
    }
    BitSet sum = Span.bits(parity);
    int[] next = row;
    while (next != null && next.length < parity.length) {
      for (int entry : next) {
        sum.flip(entry);
      }
      next = sum.isEmpty() ? null : endingAt[sum.length() - 1];
    }
    return sum.stream().toArray();
  }

  /** Says whether some row ends with this result. */
  boolean endsAt(int result) {
    return endingAt[result] != null;
  }

  /** Counts the rows that end in a range. */
  int rank(int from, int to) {
    int rank = 0;
    for (int end = from; end < to; end++) {
      rank += endsAt(end) ? 1 : 0;
    }
    return rank;
  }

  /** Returns the furthest that adding rows has moved the end of a parity that was being added. */
  int longestReduction() {
    return longestReduction;
  }

  /** Returns the rows, by their rising ends. */
  List<int[]> rows() {
    return Arrays.stream(endingAt).filter(Objects::nonNull).toList();
  }
}
