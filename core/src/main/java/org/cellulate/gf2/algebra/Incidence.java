package org.cellulate.gf2.algebra;

import java.util.Arrays;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.UnionFind;
import org.jspecify.annotations.Nullable;

/**
 * Reads a matrix with at most two ones in each column as a graph: rows are nodes, columns edges.
 */
public final class Incidence {
  private Incidence() {}

  /**
   * Returns the two ends of each column's edge, at {@code 2 * column} and the next index, or null
   * if a column has three ones. A missing end is the boundary node, numbered {@code rows()}.
   */
  public static int @Nullable [] ends(SparseMatrix matrix) {
    int boundary = matrix.rows();
    int[] ends = new int[2 * matrix.columns()];
    Arrays.fill(ends, boundary);
    for (int row = 0; row < boundary; row++) {
      for (int one = matrix.start(row); one < matrix.end(row); one++) {
        int at = 2 * matrix.column(one);
        if (ends[at + 1] != boundary) {
          return null;
        }
        // The second end if the first is taken, without a branch that shuffled rows would defeat.
        ends[at + ((ends[at] - boundary) >>> 31)] = row;
      }
    }
    return ends;
  }

  /** Returns the connected pieces of that graph, the boundary node included, or null likewise. */
  public static @Nullable UnionFind pieces(SparseMatrix matrix) {
    int[] ends = ends(matrix);
    if (ends == null) {
      return null;
    }
    UnionFind pieces = new UnionFind(matrix.rows() + 1);
    for (int at = 0; at < ends.length; at += 2) {
      pieces.union(ends[at], ends[at + 1]);
    }
    return pieces;
  }
}
