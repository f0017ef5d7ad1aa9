package org.cellulate.protocol;

import org.cellulate.code.Basis;
import org.cellulate.code.Pauli;
import org.jspecify.annotations.Nullable;

/**
 * Some rounds of one cycle.
 *
 * @param prepared the qubits that are reset beside the first round's own, each in its letter
 * @param read the qubits that are measured beside the last round's own, each in its letter
 * @param observed the type of the code's logical operators that are the observables, if the stage
 *     both prepares and reads them
 */
public record Stage(Cycle cycle, int rounds, Pauli prepared, Pauli read, @Nullable Basis observed) {
  /** Returns the stage that prepares all the data in one basis, and reads it in the same. */
  public static Stage memory(Cycle cycle, Basis basis, int rounds) {
    return new Stage(
        cycle,
        rounds,
        Pauli.of(basis, cycle.dataAfter(-1)),
        Pauli.of(basis, cycle.dataAfter(rounds - 1)),
        basis);
  }
}
