package org.cellulate.operate;

import org.cellulate.code.Pauli;

/**
 * A logical operator that is measured as a stage begins, by its checks or by reading the qubits
 * that leave.
 *
 * @param stage that stage, from 0
 * @param logical the operator, such as {@code Z0*Z1}, as it was in the latest stage before that has
 *     the first or last code. It is the identity if it needs a logical qubit that joined since
 * @param physical the operator on the data qubits of the stage before
 */
public record LogicalMeasurement(int stage, Pauli logical, Pauli physical) {
  /** Names the logical operator. */
  @Override
  public String toString() {
    return logical.weight() > 0
        ? logical.toString()
        : "%s of a logical qubit that joined".formatted(physical.letter(physical.qubits()[0]));
  }
}
