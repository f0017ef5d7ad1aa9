package org.cellulate.circuit.detectors;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.cellulate.internal.support.IntList;

/** The span of some parities or regions, in echelon form: no two rows end with the same number. */
final class ParitySpan {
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
      longestReduction = Math.max(longestReduction, parity[parity.length - 1] - last);
      int[] row = endingAt[last];
      if (row == null) {
        endingAt[last] = rest;
        return true;
      }
      // The shorter of the two stays, which keeps the rows sparse.
      endingAt[last] = rest.length < row.length ? rest : row;
      rest = IntList.sumOfRising(rest, row);
    }
    return false;
  }

  boolean contains(int[] parity) {
    int[] rest = parity;
    while (rest.length > 0 && endsAt(rest[rest.length - 1])) {
      rest = IntList.sumOfRising(rest, endingAt[rest[rest.length - 1]]);
    }
    return rest.length == 0;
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
