package org.cellulate.operate.deform;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cellulate.code.Basis;
import org.cellulate.code.Pauli;

/** Gives ancillas to the checks of one stage after another, and needs no more than the largest. */
final class AncillaPool {
  private final int first;

  /** The latest ancilla of each check, and of each letter on one qubit. */
  private final Map<Pauli, Integer> latest = new HashMap<>();

  private final Map<Pauli, Integer> nearby = new HashMap<>();

  /** Numbers the ancillas from {@code first}. */
  AncillaPool(int first) {
    this.first = first;
  }

  /** Returns each check's ancilla: its own of old, else one that had a qubit of it, else any. */
  int[] assign(List<Pauli> checks) {
    int[] ancillas = new int[checks.size()];
    Arrays.fill(ancillas, -1);
    BitSet taken = new BitSet();
    List<Function<Pauli, List<Integer>>> preferences =
        List.of(
            check -> List.of(latest.getOrDefault(check, -1)),
            check -> letters(check).stream().map(it -> nearby.getOrDefault(it, -1)).toList(),
            check -> List.of(taken.nextClearBit(first)));
    for (Function<Pauli, List<Integer>> preferred : preferences) {
      for (int check = 0; check < ancillas.length; check++) {
        if (ancillas[check] < 0) {
          for (int ancilla : preferred.apply(checks.get(check))) {
            if (ancilla >= 0 && !taken.get(ancilla)) {
              ancillas[check] = ancilla;
              taken.set(ancilla);
              break;
            }
          }
        }
      }
    }
    for (int check = 0; check < ancillas.length; check++) {
      latest.put(checks.get(check), ancillas[check]);
      for (Pauli letter : letters(checks.get(check))) {
        nearby.put(letter, ancillas[check]);
      }
    }
    return ancillas;
  }

  private static List<Pauli> letters(Pauli check) {
    Basis type = check.part(Basis.X).length > 0 ? Basis.X : Basis.Z;
    return Arrays.stream(check.qubits()).mapToObj(qubit -> Pauli.of(type, qubit)).toList();
  }
}
