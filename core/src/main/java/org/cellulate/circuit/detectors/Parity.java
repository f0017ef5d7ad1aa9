package org.cellulate.circuit.detectors;

/**
 * A certain parity.
 *
 * @param results rising, and never empty
 * @param firstOperation where its region begins
 */
record Parity(int[] results, int firstOperation) {
  int lastResult() {
    return results[results.length - 1];
  }
}
