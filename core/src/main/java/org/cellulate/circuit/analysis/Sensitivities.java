package org.cellulate.circuit.analysis;

import org.cellulate.circuit.stim.Gate;
import org.cellulate.circuit.stim.Instruction;
import org.cellulate.circuit.stim.Target;
import org.cellulate.noise.symptom.Symptoms;

/**
 * What an error would flip at one moment of a circuit: a symptom for X and one for Z on each qubit,
 * and one for a flip of each result. Each method takes that moment back over one operation.
 */
final class Sensitivities {
  final Symptoms symptoms = new Symptoms();

  /** The symptom of X on qubit q is at 2q, and that of Z at 2q + 1. */
  private final int[] ofQubit;

  /** A ring of the results that are near enough to have been looked back to. */
  private final int[] ofResult;

  /** Where in the ring the first result after this moment was. */
  private int results;

  Sensitivities(int qubits, int lookback) {
    ofQubit = new int[2 * qubits];
    ofResult = new int[2 * Integer.highestOneBit(Math.max(1, lookback))];
  }

  /** Returns how many symptoms make up this moment. */
  int size() {
    return ofQubit.length + ofResult.length;
  }

  /** Returns one of those: the qubits', and then the results', from the latest back. */
  int symptom(int index) {
    return index < ofQubit.length ? ofQubit[index] : ofResult[slot(index - ofQubit.length + 1)];
  }

  private int slot(int back) {
    return (results - back) & (ofResult.length - 1);
  }

  /** Returns the symptom of a one-qubit Pauli. */
  int of(int qubit, int pauli) {
    return combine(pauli, ofQubit[2 * qubit], ofQubit[2 * qubit + 1]);
  }

  /** Returns the symptom of the product of some of an instruction's targets. */
  int ofProduct(Instruction instruction, int start, int end) {
    int sum = Symptoms.NONE;
    for (int at = start; at < end; at++) {
      sum = symptoms.sum(sum, of(Target.value(instruction.targets()[at]), instruction.pauli(at)));
    }
    return sum;
  }

  private int combine(int pauli, int x, int z) {
    return symptoms.sum((pauli & Target.X) == 0 ? 0 : x, (pauli & Target.Z) == 0 ? 0 : z);
  }

  /** An error before a gate is its image after it. */
  void undo(Gate gate, int qubit) {
    int x = ofQubit[2 * qubit];
    int z = ofQubit[2 * qubit + 1];
    ofQubit[2 * qubit] = combine(gate.image(0), x, z);
    ofQubit[2 * qubit + 1] = combine(gate.image(1), x, z);
  }

  void undo(Gate gate, int first, int second) {
    int x1 = ofQubit[2 * first];
    int z1 = ofQubit[2 * first + 1];
    int x2 = ofQubit[2 * second];
    int z2 = ofQubit[2 * second + 1];
    for (int generator = 0; generator < 4; generator++) {
      int image = gate.image(generator);
      ofQubit[2 * (generator < 2 ? first : second) + generator % 2] =
          symptoms.sum(combine(image, x1, z1), combine(image >> 2, x2, z2));
    }
  }

  /** Adds a symptom to the errors that anticommute with a one-qubit Pauli. */
  void addAgainst(int qubit, int pauli, int symptom) {
    if ((pauli & Target.Z) != 0) {
      ofQubit[2 * qubit] = symptoms.sum(ofQubit[2 * qubit], symptom);
    }
    if ((pauli & Target.X) != 0) {
      ofQubit[2 * qubit + 1] = symptoms.sum(ofQubit[2 * qubit + 1], symptom);
    }
  }

  /** No error survives a reset. */
  void clear(int qubit) {
    ofQubit[2 * qubit] = Symptoms.NONE;
    ofQubit[2 * qubit + 1] = Symptoms.NONE;
  }

  /** Adds a symptom to a flip of the result that lies so far back. */
  void addToResult(int back, int symptom) {
    ofResult[slot(back)] = symptoms.sum(ofResult[slot(back)], symptom);
  }

  /** Goes back over the latest result, and returns the symptom of its flip. */
  int takeResult() {
    results = slot(1);
    int symptom = ofResult[results];
    ofResult[results] = Symptoms.NONE;
    return symptom;
  }
}
