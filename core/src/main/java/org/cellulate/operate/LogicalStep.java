package org.cellulate.operate;

import java.util.List;
import org.cellulate.code.Basis;

/** One thing to do to logical qubits, which are numbered as by {@code LogicalBasis}. */
public sealed interface LogicalStep {
  /** Measures the checks for so many more rounds. */
  record Wait(int rounds) implements LogicalStep {}

  /** Measures the product of one letter on some logical qubits. */
  record Measure(Basis basis, List<Integer> qubits) implements LogicalStep {}

  /** Applies a CNOT. */
  record Cnot(int control, int target) implements LogicalStep {}

  /** Moves a logical qubit into a rotated patch of its own. */
  record Unload(int qubit) implements LogicalStep {}

  /** Moves an unloaded qubit back. */
  record Load(int qubit) implements LogicalStep {}
}
