package org.cellulate.search.chip;

/** A copy of a scored chip's cells, with the scores of its counted part. */
final class ChipSnapshot {
  final long[] cells;
  final int qubits;
  final int logicals;
  final int penalty;

  ChipSnapshot(ScoredChip scored) {
    this(scored.cells(), scored.qubits(), scored.logicals(), scored.penalty());
  }

  ChipSnapshot(long[] cells, int qubits, int logicals, int penalty) {
    this.cells = cells;
    this.qubits = qubits;
    this.logicals = logicals;
    this.penalty = penalty;
  }

  /** Says whether there are logical qubits, and no short logicals. */
  boolean isSound() {
    return penalty == 0 && logicals > 0;
  }

  /** Counts the data qubits, and an ancilla for each check. */
  int physical() {
    return 2 * qubits - logicals;
  }

  double rate() {
    return qubits == 0 ? 0 : (double) logicals / qubits;
  }
}
