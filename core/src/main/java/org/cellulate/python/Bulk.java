package org.cellulate.python;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.Pauli;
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

  /** Returns a row for each operator, with the qubits of its X or its Z part. */
  public static SparseMatrix parts(List<Pauli> operators, int qubits, Basis type) {
    SparseMatrix.Builder matrix = SparseMatrix.builder(qubits);
    operators.forEach(operator -> matrix.addRow(operator.part(type)));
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
