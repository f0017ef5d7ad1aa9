package org.cellulate.simulate.sampling;

import org.cellulate.code.homology.FaultGraph;

/** One side of a code whose checks are read again and again, and sometimes misread. */
final class RepeatedRounds {
  private RepeatedRounds() {}

  /**
   * Returns the graph of some noisy rounds and then a perfect one. A detector compares a check with
   * the round before, so a flipped qubit is an edge within a round, and a misread check an edge to
   * the next.
   */
  static FaultGraph of(FaultGraph side, int rounds, double p) {
    int checks = side.detectors();
    int boundary = checks * (rounds + 1);
    int[] qubits = new int[rounds * (side.faults() + checks)];
    int[] ends = new int[2 * qubits.length];
    int fault = 0;
    for (int round = 0; round < rounds; round++) {
      int first = round * checks;
      for (int qubit = 0; qubit < side.faults(); qubit++, fault++) {
        qubits[fault] = qubit;
        ends[2 * fault] = side.first(qubit) == checks ? boundary : first + side.first(qubit);
        ends[2 * fault + 1] = side.second(qubit) == checks ? boundary : first + side.second(qubit);
      }
      for (int check = 0; check < checks; check++, fault++) {
        qubits[fault] = -1;
        ends[2 * fault] = first + check;
        ends[2 * fault + 1] = first + checks + check;
      }
    }
    return new FaultGraph(boundary, ends, side.signatures().select(qubits), unused -> p);
  }
}
