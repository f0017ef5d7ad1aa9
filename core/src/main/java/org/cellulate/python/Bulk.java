package org.cellulate.python;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cellulate.gf2.SparseMatrix;

/** Matrices as SciPy's two flat arrays, so that Python needs no call for each entry. */
public final class Bulk {
  private Bulk() {}

  public static SparseMatrix matrix(int columns, int[] starts, int[] ones) {
    SparseMatrix.Builder matrix = SparseMatrix.builder(columns);
    for (int row = 0; row + 1 < starts.length; row++) {
      matrix.addRow(Arrays.copyOfRange(ones, starts[row], starts[row + 1]));
    }
    return matrix.build();
  }

  public static int[] starts(SparseMatrix matrix) {
    return IntStream.rangeClosed(0, matrix.rows())
        .map(row -> row == 0 ? 0 : matrix.end(row - 1))
        .toArray();
  }

  public static int[] ones(SparseMatrix matrix) {
    return IntStream.range(0, matrix.ones()).map(matrix::column).toArray();
  }
}
