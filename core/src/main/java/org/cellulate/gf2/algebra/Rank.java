package org.cellulate.gf2.algebra;

import java.util.BitSet;
import java.util.OptionalInt;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.UnionFind;

/** The rank of a sparse matrix over GF(2). */
public final class Rank {
  private Rank() {}

  /** Takes almost linear time for a graph's matrix, and sparse elimination for any other. */
  public static int of(SparseMatrix matrix) {
    return ofGraph(matrix)
        .orElseGet(() -> new Echelon(matrix, new BitSet()).pivots().cardinality());
  }

  /** Returns the rank unless some column has more than two ones. */
  public static OptionalInt ofGraph(SparseMatrix matrix) {
    int[] ends = Incidence.ends(matrix);
    if (ends == null) {
      return OptionalInt.empty();
    }
    UnionFind pieces = new UnionFind(matrix.rows() + 1);
    for (int at = 0; at < ends.length; at += 2) {
      pieces.union(ends[at], ends[at + 1]);
    }
    return OptionalInt.of(matrix.rows() + 1 - pieces.sets());
  }
}
