package org.cellulate.memory.schedule;

import java.util.List;
import org.cellulate.code.Pauli;

/**
 * One fault of a circuit.
 *
 * @param round the round, from 0; the data's readout counts as one after the last
 * @param noise the knob that causes it: gate, data, reset or measure
 * @param gate the control and target of the CNOT that it follows, for gate noise
 * @param error the Pauli error, on the circuit's qubits
 * @param data the data qubits on which it leaves an error, up to a check
 */
public record Fault(int round, String noise, List<Integer> gate, Pauli error, List<Integer> data) {
  Fault inRound(int other) {
    return new Fault(other, noise, gate, error, data);
  }

  /** Says whether this one fault leaves errors on several data qubits. */
  public boolean isHook() {
    return data.size() > 1;
  }

  /** Says where in its round the fault strikes. */
  public String place() {
    return switch (noise) {
      case "gate" -> "after CX " + gate.get(0) + " " + gate.get(1);
      case "data" -> "before the round";
      case "reset" -> "after reset";
      default -> "before measurement";
    };
  }
}
