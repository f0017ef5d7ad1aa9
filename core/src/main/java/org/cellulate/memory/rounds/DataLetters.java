package org.cellulate.memory.rounds;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cellulate.circuit.Circuit;
import org.cellulate.code.Basis;
import org.cellulate.code.CssForm;
import org.cellulate.internal.support.IntList;

/**
 * Writes what touches the data in a code's own letters, when the rounds were planned for its CSS
 * form. An ancilla then controls a Y or a Z where the form has an X, and so on.
 */
public final class DataLetters {
  private final CssForm form;

  public DataLetters(CssForm form) {
    this.form = form;
  }

  /**
   * Writes a gate such as R or M on some data qubits, each in the letter that plays {@code basis}.
   */
  void write(String gate, Basis basis, int[] qubits, Circuit.Builder out) {
    for (char letter = 'X'; letter <= 'Z'; letter++) {
      out.gate(letter == 'Z' ? gate : gate + letter, with(letter, basis, qubits));
    }
  }

  private int[] with(char letter, Basis basis, int[] qubits) {
    return IntStream.of(qubits).filter(qubit -> form.letter(qubit, basis) == letter).toArray();
  }

  /**
   * Returns each data qubit's place among the results, once {@link #write} has measured them all.
   */
  int[] places(Basis basis) {
    int[] all = IntStream.range(0, form.code().n()).toArray();
    int[] places = new int[all.length];
    int next = 0;
    for (char letter = 'X'; letter <= 'Z'; letter++) {
      for (int qubit : with(letter, basis, all)) {
        places[qubit] = next++;
      }
    }
    return places;
  }

  /** Names the gate that plays a CNOT, such as CZ or XCX. */
  public static String gate(CssForm form, int control, int target) {
    char letter = form.letter(control, Basis.Z);
    return (letter == 'Z' ? "C" : letter + "C") + form.letter(target, Basis.X);
  }

  /** Writes a layer of CNOTs. Qubits beyond the data have their plain letters. */
  void writeCnots(int[] pairs, Circuit.Builder out) {
    Map<String, IntList> byGate = new TreeMap<>();
    for (int at = 0; at < pairs.length; at += 2) {
      String gate = gate(form, pairs[at], pairs[at + 1]);
      IntList targets = byGate.computeIfAbsent(gate, first -> new IntList());
      targets.add(pairs[at]);
      targets.add(pairs[at + 1]);
    }
    byGate.forEach((gate, targets) -> out.gate(gate, targets.toArray()));
  }
}
