package org.cellulate.memory.dropout;

import java.util.Arrays;
import java.util.List;
import org.cellulate.code.Basis;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;

/**
 * For each qubit, the pieces and logical operators of one type that act on it at some stage of a
 * fold, and so that an error there flips. Each list rises, and logical operator i is numbered i
 * after the last piece.
 */
record QubitSymptoms(Basis type, int[][] onQubit) {
  /** Returns them as they stand mid-cycle, before any gate. */
  static QubitSymptoms unfolded(MidCycleCode code, Basis type) {
    List<CheckPiece> pieces = code.pieces();
    SparseMatrix.Builder rows = SparseMatrix.builder(code.qubits());
    pieces.forEach(piece -> rows.addRow(piece.type() == type ? piece.qubits() : new int[0]));
    code.logicals(type).forEach(rows::addRow);
    SparseMatrix columns = rows.build().transpose();
    int[][] onQubit = new int[code.qubits()][];
    Arrays.setAll(onQubit, columns::row);
    return new QubitSymptoms(type, onQubit);
  }

  /** Returns them after a layer, which is given as each control and then its target. */
  QubitSymptoms after(int[] cnots) {
    int[][] moved = onQubit.clone();
    for (int at = 0; at < cnots.length; at += 2) {
      moved[spreader(cnots, at)] = onBoth(cnots[at], cnots[at + 1]);
    }
    return new QubitSymptoms(type, moved);
  }

  /** Returns the qubit of a CNOT from which an error that flips this type spreads to the other. */
  int spreader(int[] cnots, int at) {
    return cnots[type == Basis.Z ? at : at + 1];
  }

  /** Returns what an error on both of two qubits flips. */
  int[] onBoth(int first, int second) {
    return IntList.sumOfRising(onQubit[first], onQubit[second]);
  }
}
