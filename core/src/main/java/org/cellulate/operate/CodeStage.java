package org.cellulate.operate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.design.Design;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;

/**
 * Some rounds of one code's checks. On a die, the design has the coordinates of that die.
 *
 * @param qubits the sequence's number for each of the code's qubits
 * @param prepared the letters in which joining qubits are reset, by the sequence's numbers. Those
 *     of any others that join are worked out from the checks
 * @param read likewise, the letters in which qubits that leave after this stage are read
 * @param isTransient whether the stage may have logical qubits that hold no data. A certain parity
 *     of logical operators that lives in such stages alone is a detector, and not an observable
 */
public record CodeStage(
    String name,
    Design<CssCode> design,
    int[] qubits,
    int rounds,
    Pauli prepared,
    Pauli read,
    boolean isTransient) {
  /** The most rounds that a stage may have. */
  public static final int MOST_ROUNDS = 1_000_000;

  /**
   * Checks the stage. A qubit that has a letter in {@code read} or in the next stage's {@code
   * prepared} is both read and reset, even if both stages have it.
   *
   * @throws BadInputException if the qubits do not fit the code, the rounds are not from 1 to a
   *     million, or a letter is Y or on no qubit of the stage
   */
  public CodeStage {
    qubits = qubits.clone();
    if (!name.matches("[^\\s,;\":=#]([^#\\n\\r]*[^\\s,;\":#])?")) {
      throw new BadInputException(
          "a stage's name must be one line with no #, and no space or separator at either end, not %s."
              .formatted(Words.quote(name)));
    }
    if (rounds < 1 || rounds > MOST_ROUNDS) {
      throw new BadInputException(
          "stage %s must have from 1 to %s rounds, not %s."
              .formatted(name, Words.number(MOST_ROUNDS), rounds));
    }
    if (qubits.length != design.code().n()) {
      throw new BadInputException(
          "the code of stage %s has %s, but %s are numbered."
              .formatted(name, Words.count(design.code().n(), "qubit"), qubits.length));
    }
    BitSet own = new BitSet();
    for (int qubit : qubits) {
      Limits.requireQubits("stage " + name, qubit + 1.0);
      if (qubit < 0 || own.get(qubit)) {
        throw new BadInputException(
            "stage %s has qubit %s, but its qubits must count from 0, and all differ."
                .formatted(name, qubit));
      }
      own.set(qubit);
    }
    requireLetters(name, own, prepared, "prepared");
    requireLetters(name, own, read, "read");
  }

  private static void requireLetters(String name, BitSet own, Pauli letters, String verb) {
    for (int qubit : letters.qubits()) {
      if (!own.get(qubit)) {
        throw new BadInputException(
            "qubit %s is to be %s in stage %s, which does not have it."
                .formatted(qubit, verb, name));
      }
      if (letters.letter(qubit) == 'Y') {
        throw new BadInputException(
            "qubit %s of stage %s must be %s in X or in Z, not both.".formatted(qubit, name, verb));
      }
    }
  }

  /** Returns a stage whose qubits keep the code's own numbers, and which gives no letters. */
  public static CodeStage of(String name, Design<CssCode> design, int rounds) {
    int[] qubits = IntStream.range(0, design.code().n()).toArray();
    return new CodeStage(name, design, qubits, rounds, Pauli.of(Basis.Z), Pauli.of(Basis.Z), false);
  }

  @Override
  public int[] qubits() {
    return qubits.clone();
  }

  /** Returns this stage with another number of rounds. */
  public CodeStage withRounds(int rounds) {
    return new CodeStage(name, design, qubits, rounds, prepared, read, isTransient);
  }

  /** Moves an operator from the code's own qubits to the sequence's, and drops its sign. */
  public Pauli renumbered(Pauli operator) {
    return Pauli.of(
        Arrays.stream(operator.part(Basis.X)).map(qubit -> qubits[qubit]).toArray(),
        Arrays.stream(operator.part(Basis.Z)).map(qubit -> qubits[qubit]).toArray());
  }

  /** Returns one more than the highest number of a qubit. */
  int width() {
    return Arrays.stream(qubits).max().orElse(-1) + 1;
  }
}
