package org.cellulate.protocol;

import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.circuit.Circuit;
import org.cellulate.code.Basis;
import org.cellulate.code.Pauli;

/** A protocol's circuit, which can say what is happening at each of its ticks. */
public final class UnrolledCircuit {
  private final Circuit circuit;
  private final GateWriter gates;
  private final List<StageDetector> detectors;

  UnrolledCircuit(Circuit circuit, GateWriter gates, List<StageDetector> detectors) {
    this.detectors = detectors;
    this.circuit = circuit;
    this.gates = gates;
  }

  /** Returns the circuit, without noise. */
  public Circuit circuit() {
    return circuit;
  }

  /** Says what each detector compares, if the protocol's parities were given. */
  public List<StageDetector> detectors() {
    return detectors;
  }

  /** Returns the round of the layer that follows so many {@code TICK}s. */
  public int round(long tick) {
    return gates.layer(tick).round();
  }

  /** Returns how many of its round's layers of CNOTs are done at the end of that layer. */
  public int cnotsDone(long tick) {
    return gates.layer(tick).cnotsDone();
  }

  /** Returns the letter on a qubit that stands for the CSS code's X or Z, after that layer. */
  private char letter(int qubit, Basis role, long tick) {
    return gates.letter(qubit, gates.layer(tick).swapped().get(qubit) ? role.other() : role);
  }

  /** Returns the qubits on which an error after a layer anticommutes with checks of one type. */
  int[] felt(Pauli error, Basis checks, long tick) {
    return IntStream.of(error.qubits())
        .filter(qubit -> error.letter(qubit) != letter(qubit, checks, tick))
        .toArray();
  }

  /** Returns the error on some qubits, after a layer, that checks of one type alone can feel. */
  Pauli pure(int[] qubits, Basis checks, long tick) {
    Basis role = checks.other();
    return Pauli.of(
        IntStream.of(qubits).filter(qubit -> letter(qubit, role, tick) != 'Z').toArray(),
        IntStream.of(qubits).filter(qubit -> letter(qubit, role, tick) != 'X').toArray());
  }

  /** Names the gate that stands for a CNOT, such as CZ or XCX. */
  public String twoQubitGate(int control, int target) {
    return gates.twoQubitGate(control, target);
  }

  /** Returns the ticks by which so many of the first rounds delay all that follows them. */
  public long ticksOf(int rounds) {
    return gates.ticksOf(rounds);
  }
}
