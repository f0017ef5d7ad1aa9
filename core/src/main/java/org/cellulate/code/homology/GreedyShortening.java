package org.cellulate.code.homology;

import java.util.Arrays;
import java.util.List;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Workers;

/** Shortens operators by multiplying in any check that has more than half its qubits in them. */
final class GreedyShortening {
  private final SparseMatrix checks;
  private final SparseMatrix checksAtQubit;
  private final boolean[] inside;
  private final int[] overlap;

  /** Each qubit, once for every time that it has entered or left the current operator. */
  private final IntList touched = new IntList();

  private final IntList worthFlipping = new IntList();

  GreedyShortening(SparseMatrix checks) {
    this.checks = checks;
    checksAtQubit = checks.transpose();
    inside = new boolean[checks.columns()];
    overlap = new int[checks.rows()];
  }

  List<int[]> of(List<int[]> operators) {
    return operators.stream().map(this::shorten).toList();
  }

  int[] shorten(int[] qubits) {
    Workers.checkInterrupt();
    Arrays.stream(qubits).forEach(this::flip);
    while (!worthFlipping.isEmpty()) {
      int check = worthFlipping.removeLast();
      if (isMostlyInside(check)) {
        Arrays.stream(checks.row(check)).forEach(this::flip);
      }
    }
    touched.cancelPairs(0);
    int[] shortened = touched.toArray();
    Arrays.stream(shortened).forEach(this::flip);
    touched.clear();
    worthFlipping.clear();
    return shortened;
  }

  private boolean isMostlyInside(int check) {
    return 2 * overlap[check] > checks.weight(check);
  }

  private void flip(int qubit) {
    inside[qubit] = !inside[qubit];
    touched.add(qubit);
    for (int one = checksAtQubit.start(qubit); one < checksAtQubit.end(qubit); one++) {
      int check = checksAtQubit.column(one);
      overlap[check] += inside[qubit] ? 1 : -1;
      if (isMostlyInside(check)) {
        worthFlipping.add(check);
      }
    }
  }
}
