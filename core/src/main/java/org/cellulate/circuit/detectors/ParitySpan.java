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

  /** For each end, a hash of the sums that were made there, which shifting them leaves the same. */
  private final int[] reductions;

  private ParitySpan(int[][] endingAt) {
    this.endingAt = endingAt;
    reductions = new int[endingAt.length];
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
      rest = reduce(rest, row);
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
      noteReduction(parity);
      noteReduction(row);
      return IntList.sumOfRising(parity, row);
    }
    BitSet sum = Span.bits(parity);
    int[] next = row;
    while (next != null && next.length < parity.length) {
      noteReduction(next);
      for (int entry : next) {
        sum.flip(entry);
      }
      next = sum.isEmpty() ? null : endingAt[sum.length() - 1];
    }
    return sum.stream().toArray();
  }

  private void noteReduction(int[] term) {
    int end = term[term.length - 1];
    for (int entry : term) {
      reductions[end] = 31 * reductions[end] + end - entry + 1;
    }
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

  /** Returns a hash of all the sums that were made of rows with this end. */
  int reductionsAt(int result) {
    return reductions[result];
  }

  /** Returns the rows, by their rising ends. */
  List<int[]> rows() {
    return Arrays.stream(endingAt).filter(Objects::nonNull).toList();
  }
}
