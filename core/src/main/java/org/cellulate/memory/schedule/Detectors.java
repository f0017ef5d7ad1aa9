package org.cellulate.memory.schedule;

import java.util.Arrays;
import org.cellulate.code.Basis;
import org.cellulate.internal.support.IntList;

/**
 * Numbers an experiment's detectors in the circuit's order. Time t compares a check's result in
 * round t with the one before. The first time and the last, which is the data's readout, have
 * detectors only for checks in the experiment's basis.
 */
record Detectors(Gates gates, Basis basis, int rounds) {
  static final int ABSENT = -1;

  private int inBasis() {
    return gates.endCheck(basis) - gates.firstCheck(basis);
  }

  long count() {
    return 2L * inBasis() + (rounds - 1L) * gates.checks();
  }

  int number(int check, int time) {
    int earlier = time == 0 ? 0 : inBasis() + (time - 1) * gates.checks();
    if (time > 0 && time < rounds) {
      return earlier + check;
    }
    return gates.type(check) == basis ? earlier + check - gates.firstCheck(basis) : ABSENT;
  }

  /** Lists the detectors that a symptom of {@link RoundEffects} has in a round. */
  IntList of(int[] members, int round) {
    IntList detectors = new IntList(members.length);
    for (int i = 0; i < members.length && members[i] < 2 * gates.checks(); i++) {
      int detector = number(members[i] / 2, round + members[i] % 2);
      if (detector != ABSENT) {
        detectors.add(detector);
      }
    }
    return detectors;
  }

  /** Lists the observables of a symptom of {@link RoundEffects}. */
  int[] observables(int[] members) {
    int first = 2 * gates.checks();
    return Arrays.stream(members).filter(m -> m >= first).map(m -> m - first).toArray();
  }
}
