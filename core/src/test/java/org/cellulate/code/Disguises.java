package org.cellulate.code;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Hides a code's types behind a random Clifford gate on each qubit. */
public final class Disguises {
  private Disguises() {}

  /** Shuffles the three letters of each qubit, and keeps the signs. */
  public static List<Pauli> of(int n, List<Pauli> operators, Random random) {
    List<List<Character>> letters = new ArrayList<>();
    for (int qubit = 0; qubit < n; qubit++) {
      letters.add(new ArrayList<>(List.of('X', 'Y', 'Z')));
      Collections.shuffle(letters.get(qubit), random);
    }
    List<Pauli> hidden = new ArrayList<>();
    for (Pauli operator : operators) {
      StringBuilder text = new StringBuilder(operator.isNegative() ? "-" : "");
      for (int qubit : operator.qubits()) {
        text.append(letters.get(qubit).get(operator.letter(qubit) - 'X')).append(qubit);
      }
      hidden.add(operator.weight() == 0 ? operator : Pauli.parse(text.toString()));
    }
    return hidden;
  }

  public static StabilizerCode of(StabilizerCode code, Random random) {
    return StabilizerCode.of(code.n(), of(code.n(), code.checks(), random));
  }
}
