package org.cellulate.memory.dropout;

import java.util.Arrays;
import java.util.List;
import org.cellulate.code.Basis;
import org.cellulate.gf2.SparseMatrix;

/**
 * For each qubit, the pieces and logicals of one type that act on it at some stage of a fold, and
 * so that an error there flips. Logical i is numbered i after the last piece.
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

  QubitSymptoms after(int[] cnots) {
    int[][] moved = onQubit.clone();
    for (int at = 0; at < cnots.length; at += 2) {
      moved[spreader(cnots, at)] = onEither(cnots[at], cnots[at + 1]);
    }
    return new QubitSymptoms(type, moved);
  }

  /** Returns the qubit of a CNOT from which an error that these feel spreads to the other. */
  int spreader(int[] cnots, int at) {
    return cnots[type == Basis.Z ? at : at + 1];
  }

  /** Returns, rising, those that act on just one of two qubits. */
  int[] onEither(int first, int second) {
    int[] a = onQubit[first];
    int[] b = onQubit[second];
    int[] sum = new int[a.length + b.length];
    int size = 0;
    for (int i = 0, j = 0; i < a.length || j < b.length; ) {
      if (j == b.length || (i < a.length && a[i] < b[j])) {
        sum[size++] = a[i++];
      } else if (i == a.length || b[j] < a[i]) {
        sum[size++] = b[j++];
      } else {
        i++;
        j++;
      }
    }
    return Arrays.copyOf(sum, size);
  }
}
