package org.cellulate.search;

/** A copy of a board's cells, with the scores of its counted part. */
final class State {
  final long[] cells;
  final int qubits;
  final int logicals;
  final int penalty;

  State(Board board) {
    cells = board.cells();
    qubits = board.qubits();
    logicals = board.logicals();
    penalty = board.penalty();
  }

  /** Says whether there are logical qubits, and no short logicals. */
  boolean isSound() {
    return penalty == 0 && logicals > 0;
  }

  double rate() {
    return qubits == 0 ? 0 : (double) logicals / qubits;
  }
}
