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
  /** The hooks of a heavier check cannot all be harmless, easy to decode and easy to prove so. */
  static final int HEAVIEST_CHECK = 5;

  /** How many qubits are worth spending to take one from a check that is too heavy. */
  private static final int PRICE_OF_WEIGHT = 20;

  /** Counts the data qubits and ancillas, and adds a price for heavy checks. */
  int cost() {
    return grown.n()
        + grown.checks().stream()
            .mapToInt(check -> 1 + PRICE_OF_WEIGHT * Math.max(0, check.weight() - HEAVIEST_CHECK))
            .sum();
  }
}
