package org.cellulate.operate.graph;

import java.util.ArrayList;
import java.util.List;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.design.Design;
import org.cellulate.operate.CodeStage;

/** Collects resets, rounds and readings, in the order of time, as the fewest stages. */
final class StageList {
  private static final Pauli NONE = Pauli.of(Basis.Z);

  private final List<CodeStage> stages = new ArrayList<>();
  private Pauli toReset = NONE;

  /** Resets qubits, each in its letter, as the next rounds begin. */
  void reset(Pauli letters) {
    toReset = toReset.unsignedProduct(letters);
  }

  /** Runs a code for some rounds, or for none. Rounds in a row with one name are of one code. */
  void run(String name, Design<CssCode> design, int[] qubits, int rounds) {
    if (rounds == 0) {
      return;
    }
    if (!stages.isEmpty()
        && toReset.equals(NONE)
        && last().read().equals(NONE)
        && last().rounds() + rounds <= CodeStage.MOST_ROUNDS
        && last().name().startsWith(name)) {
      stages.set(size() - 1, last().withRounds(last().rounds() + rounds));
    } else {
      stages.add(new CodeStage(name + "-" + size(), design, qubits, rounds, toReset, NONE, false));
      toReset = NONE;
    }
  }

  /** Reads qubits, each in its letter, as the last rounds end. */
  void read(Pauli letters) {
    CodeStage old = last();
    Pauli read = old.read().unsignedProduct(letters);
    stages.set(
        size() - 1,
        new CodeStage(
            old.name(), old.design(), old.qubits(), old.rounds(), old.prepared(), read, false));
  }

  private CodeStage last() {
    return stages.get(size() - 1);
  }

  private int size() {
    return stages.size();
  }

  List<CodeStage> toList() {
    return List.copyOf(stages);
  }
}
