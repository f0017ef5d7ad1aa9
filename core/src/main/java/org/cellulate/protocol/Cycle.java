package org.cellulate.protocol;

import java.util.BitSet;
import java.util.List;
import org.cellulate.circuit.detectors.CheckHints;
import org.cellulate.code.Basis;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Span;

/** The rounds that measure the checks of one CSS code, and then repeat. */
public interface Cycle {
  /** Returns the rounds of one period. */
  List<Round> rounds();

  /** Returns the qubits in use, rising. */
  int[] qubits();

  /** Says what the checks are as a period begins. */
  CheckHints hints();

  /** Returns a row for each logical operator of one type, with its qubits as a period begins. */
  SparseMatrix logicals(Basis type);

  /** Returns a qubit's coordinates, or none. */
  double[] qubitCoordinates(int qubit);

  /** Returns the coordinates of a stabilizer's detectors, without their time. */
  double[] stabilizerCoordinates(int stabilizer);

  /**
   * Returns the qubits of the code on which an error of one type amounts to an error, up to a
   * check, if it strikes when so many layers of a round are done. It may change {@code error}.
   */
  int[] errorOnCode(Basis type, BitSet error, int round, int cnotsDone);

  /** Returns the number of rounds after which the cycle repeats. */
  default int period() {
    return rounds().size();
  }

  /** Returns the most layers of CNOTs in a round. */
  default int depth() {
    return rounds().stream().mapToInt(round -> round.cnots().size()).max().orElse(0);
  }

  /** Returns any round. Round -1 tells which qubits the first one resets. */
  default Round round(int round) {
    return rounds().get(Math.floorMod(round, period()));
  }

  /** Returns the qubits that a round does not measure, and that so hold the code after it. */
  default int[] dataAfter(int round) {
    BitSet data = Span.bits(qubits());
    data.andNot(Span.bits(round(round).measured()));
    return data.stream().toArray();
  }
}
