package org.cellulate.operate;

import java.util.List;
import org.cellulate.code.Pauli;

/**
 * One fault of a sequence's circuit.
 *
 * @param stage its stage, from 0
 * @param round its round in that stage, from 0
 * @param tick how many {@code TICK}s come before it
 * @param noise gate, data, reset, measure or qubit, as for a {@link
 *     org.cellulate.memory.MemoryFault}
 * @param gate the qubits of the two-qubit gate that it follows, or none
 * @param error the Pauli error, on the circuit's qubits
 * @param data the data qubits on which it leaves an error, up to a check. A hook has several, and a
 *     check's wrong result has none
 */
public record SequenceFault(
    int stage,
    int round,
    long tick,
    String noise,
    List<Integer> gate,
    Pauli error,
    List<Integer> data) {
  /** Says in a few words where in its round the fault strikes. */
  public String place() {
    return switch (noise) {
      case "data" -> "before the round";
      case "gate" ->
          gate.isEmpty()
              ? "after H"
              : "after the gate on %s and %s".formatted(gate.get(0), gate.get(1));
      case "reset" -> "after reset";
      case "measure" -> "before measurement";
      default -> "at tick " + tick;
    };
  }

  @Override
  public String toString() {
    return "%s in stage %s, round %s, %s".formatted(error, stage, round, place());
  }
}
