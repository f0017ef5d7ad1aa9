package org.cellulate.search.chip;

/** A copy of a scored chip's cells, with the scores of its counted part. */
final class ChipSnapshot {
  final long[] cells;
  final int qubits;
  final int logicals;
  final int penalty;

  ChipSnapshot(ScoredChip scored) {
    cells = scored.cells();
    qubits = scored.qubits();
    logicals = scored.logicals();
    penalty = scored.penalty();
  }

  /** Says whether there are logical qubits, and no short logicals. */
  boolean isSound() {
    return penalty == 0 && logicals > 0;
  }

  double rate() {
    return qubits == 0 ? 0 : (double) logicals / qubits;
  }
}
