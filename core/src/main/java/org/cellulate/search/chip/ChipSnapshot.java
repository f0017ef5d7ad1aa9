package org.cellulate.search.chip;

/** A copy of a {@link ScoredChip}'s cells, with the scores of its counted part. */
record ChipSnapshot(long[] cells, int qubits, int logicals, int penalty) {
  ChipSnapshot(ScoredChip scored) {
    this(scored.cells(), scored.qubits(), scored.logicals(), scored.penalty());
  }

  /** Says whether there are logical qubits, and no short logicals. */
  boolean hasDistance() {
    return penalty == 0 && logicals > 0;
  }

  /** Returns k/n. */
  double rate() {
    return qubits == 0 ? 0 : (double) logicals / qubits;
  }
}
