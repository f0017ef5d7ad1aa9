package org.cellulate.code.homology;

import java.util.List;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;

/** Tells which of some operators another one, of the other type, anticommutes with. */
final class Crossings {
  private final SparseMatrix operatorsAtQubit;

  Crossings(int n, List<int[]> operators) {
    operatorsAtQubit = SparseMatrix.of(n, operators.toArray(int[][]::new)).transpose();
  }

  /** Returns the operators that share an odd number of {@code qubits}, rising. */
  int[] of(int[] qubits) {
    IntList crossed = new IntList();
    for (int qubit : qubits) {
      for (int one = operatorsAtQubit.start(qubit); one < operatorsAtQubit.end(qubit); one++) {
        crossed.add(operatorsAtQubit.column(one));
      }
    }
    crossed.cancelPairs(0);
    return crossed.toArray();
  }
}
