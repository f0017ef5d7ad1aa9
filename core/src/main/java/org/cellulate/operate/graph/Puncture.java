package org.cellulate.operate.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;

/**
 * Gives a closed surface a boundary of each type, by leaving out two checks that the others imply.
 *
 * <p>Errors leave the surface through a curve that is read, or into a patch that is joined to it.
 * If the surface were closed again afterwards, the product of all its checks would be a detector
 * that no graph can hold. So these two checks stay out from the first measurement on.
 */
final class Puncture {
  private Puncture() {}

  /**
   * Leaves out the checks of the qubit that lies nearest to the operators that will be measured.
   */
  static CssCode of(CssCode code, List<Pauli> measured) {
    SparseMatrix xChecks = code.checks(Basis.X).transpose();
    SparseMatrix zChecks = code.checks(Basis.Z).transpose();
    boolean isXClosed = isClosed(xChecks);
    boolean isZClosed = isClosed(zChecks);
    int[] xCosts = costs(code.checks(Basis.X), measured, Basis.Z);
    int[] zCosts = costs(code.checks(Basis.Z), measured, Basis.X);
    // The two boundaries must meet at this qubit, as they do at the corner of a patch.
    int corner =
        IntStream.range(0, code.n())
            .filter(
                q -> (isXClosed || xChecks.weight(q) < 2) && (isZClosed || zChecks.weight(q) < 2))
            .boxed()
            .min(Comparator.comparingLong(q -> cost(xChecks, q, xCosts) + cost(zChecks, q, zCosts)))
            .orElse(0);
    int xLeftOut = isXClosed ? cheapest(xChecks, corner, xCosts) : -1;
    int zLeftOut = isZClosed ? cheapest(zChecks, corner, zCosts) : -1;
    return CssCode.of(
        PlacedCode.rows(code.checks(Basis.X), check -> check != xLeftOut),
        PlacedCode.rows(code.checks(Basis.Z), check -> check != zLeftOut));
  }

  private static boolean isClosed(SparseMatrix checksOfQubit) {
    return IntStream.range(0, checksOfQubit.rows()).noneMatch(q -> checksOfQubit.weight(q) == 1);
  }

  private static int cheapest(SparseMatrix checksOfQubit, int qubit, int[] costs) {
    return Arrays.stream(checksOfQubit.row(qubit))
        .boxed()
        .min(Comparator.comparingInt(check -> costs[check]))
        .orElse(-1);
  }

  private static long cost(SparseMatrix checksOfQubit, int qubit, int[] costs) {
    int check = cheapest(checksOfQubit, qubit, costs);
    return check < 0 ? Integer.MAX_VALUE : costs[check];
  }

  /** Returns how far each check is from the farthest operator of one type, in qubits. */
  private static int[] costs(SparseMatrix checks, List<Pauli> measured, Basis type) {
    SparseMatrix checksOfQubit = checks.transpose();
    int[] costs = new int[checks.rows()];
    for (Pauli operator : Set.copyOf(measured)) {
      BitSet seen = new BitSet();
      int[] qubits = operator.part(type);
      for (int far = 0; qubits.length > 0; far++) {
        IntList next = new IntList();
        for (int check :
            Arrays.stream(qubits).flatMap(q -> Arrays.stream(checksOfQubit.row(q))).toArray()) {
          if (!seen.get(check)) {
            seen.set(check);
            costs[check] = Math.max(costs[check], far);
            next.add(checks.row(check));
          }
        }
        qubits = next.toArray();
      }
    }
    return costs;
  }
}
