package org.cellulate.logical;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.Pauli;
import org.cellulate.code.StabilizerCode;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.UnionFind;

/** Picks out, from an operator that no check sees, the chains that change the logical qubits. */
public final class LogicalChains {
  private final Pauli operator;

  /** Members 2q and 2q + 1 are the X and the Z part on qubit q. */
  private final UnionFind chains;

  private final BitSet members = new BitSet();

  private LogicalChains(int qubits, Pauli operator) {
    this.operator = operator;
    chains = new UnionFind(2 * qubits);
    Arrays.stream(operator.part(Basis.X)).forEach(qubit -> members.set(2 * qubit));
    Arrays.stream(operator.part(Basis.Z)).forEach(qubit -> members.set(2 * qubit + 1));
  }

  /**
   * Returns the operator without its harmless loops, in time linear in the checks and the basis.
   */
  public static Pauli of(StabilizerCode code, LogicalBasis basis, Pauli operator) {
    LogicalChains found = new LogicalChains(code.n(), operator);
    for (Pauli check : code.checks()) {
      int[] seen = found.seenBy(check);
      Arrays.stream(seen).forEach(member -> found.chains.union(seen[0], member));
    }
    BitSet harmful = new BitSet();
    for (int i = 0; i < basis.size(); i++) {
      for (Pauli logical : List.of(basis.x(i), basis.z(i))) {
        int[] crossed = Arrays.stream(found.seenBy(logical)).map(found.chains::find).toArray();
        Arrays.stream(IntList.sum(crossed)).forEach(harmful::set);
      }
    }
    return Pauli.of(found.partIn(harmful, Basis.X), found.partIn(harmful, Basis.Z));
  }

  private int[] seenBy(Pauli other) {
    IntStream xParts = Arrays.stream(other.part(Basis.Z)).map(qubit -> 2 * qubit);
    IntStream zParts = Arrays.stream(other.part(Basis.X)).map(qubit -> 2 * qubit + 1);
    return IntStream.concat(xParts, zParts).filter(members::get).toArray();
  }

  private int[] partIn(BitSet chosen, Basis type) {
    int offset = type == Basis.X ? 0 : 1;
    return Arrays.stream(operator.part(type))
        .filter(qubit -> chosen.get(chains.find(2 * qubit + offset)))
        .toArray();
  }
}
