package org.cellulate.memory.dropout;

import org.cellulate.code.Basis;

/**
 * A connected part of a square of couplers, and the operator on its one to four qubits.
 *
 * @param x twice the coordinate of the square's centre, as is {@code y}
 */
record CheckPiece(Basis type, int x, int y, int[] qubits) {
  /** Returns where a qubit stands among this piece's, or -1. */
  int indexOf(int qubit) {
    int index = qubits.length - 1;
    while (index >= 0 && qubits[index] != qubit) {
      index--;
    }
    return index;
  }
}
