package org.cellulate.operate.graph;

import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.jspecify.annotations.Nullable;

/**
 * How to measure one product. Qubits have the numbers of the code that it starts from, and the new
 * ones follow.
 *
 * @param grown the code with the new qubits
 * @param added the letters in which the new qubits are reset, and in the end read
 * @param cut the code without a curve's qubits, or null if the grown code gives the outcome
 */
record MeasurementPlan(CssCode grown, Pauli added, @Nullable PlacedCode cut) {
  /** Returns the number of data qubits and ancillas. */
  int qubits() {
    return grown.n() + grown.checks().size();
  }
}
