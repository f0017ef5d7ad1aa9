package org.cellulate.decode.engine;

import org.cellulate.code.homology.Signatures;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;

/** Sums modulo 2, without allocating. In a list that holds a sum, a value listed twice cancels. */
public final class SumsModTwo {
  private SumsModTwo() {}

  public static void addRow(SparseMatrix matrix, int row, IntList sum) {
    for (int one = matrix.start(row); one < matrix.end(row); one++) {
      sum.add(matrix.column(one));
    }
  }

  public static void addRows(SparseMatrix matrix, IntList rows, IntList sum) {
    for (int i = 0; i < rows.size(); i++) {
      addRow(matrix, rows.get(i), sum);
    }
  }

  /** Returns the low word of the sum of some signatures. */
  public static long low(Signatures signatures, IntList rows) {
    long low = 0;
    for (int i = 0; i < rows.size(); i++) {
      low ^= signatures.low(rows.get(i));
    }
    return low;
  }

  /** Returns the high word of the sum of some signatures. */
  public static long high(Signatures signatures, IntList rows) {
    long high = 0;
    for (int i = 0; i < rows.size() && signatures.observables() > Long.SIZE; i++) {
      high ^= signatures.high(rows.get(i));
    }
    return high;
  }
}
