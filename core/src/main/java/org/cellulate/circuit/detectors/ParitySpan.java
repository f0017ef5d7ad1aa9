package org.cellulate.circuit.detectors;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.cellulate.internal.support.IntList;

/** The span of some parities or regions, in echelon form: no two rows end with the same number. */
final class ParitySpan {
  private final int[][] endingAt;

  ParitySpan(int results) {
    endingAt = new int[results][];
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

  /** Returns the rows, by their rising ends. */
  List<int[]> rows() {
    return Arrays.stream(endingAt).filter(Objects::nonNull).toList();
  }
}
