package org.cellulate.circuit.detectors;

import java.util.BitSet;
import org.cellulate.code.Basis;
import org.cellulate.gf2.SparseMatrix;

/**
 * What a protocol knows of its checks, from which {@link CheckFlows} derives its detectors.
 *
 * @param flows the qubits of each flow as the rounds begin. A check's flows are consecutive rows,
 *     in the order in which its results close them
 * @param flowsPerCheck 1 if the gates gather each check onto one of its own qubits. It is 2 if they
 *     copy it to an ancilla, since a flow then lasts two rounds and one begins in each
 * @param xChecks the checks of type X
 * @param stabilizerOf for each check, its stabilizer. Checks that share one are gauge operators,
 *     whose results are certain only in their sum
 * @param flags the checks whose two flows stay apart when detectors are merged in time
 */
public record CheckHints(
    SparseMatrix flows, int flowsPerCheck, BitSet xChecks, int[] stabilizerOf, BitSet flags) {
  /** Returns the number of checks. */
  public int checks() {
    return stabilizerOf.length;
  }

  Basis type(int check) {
    return xChecks.get(check) ? Basis.X : Basis.Z;
  }
}
