package org.cellulate.memory.schedule;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.cellulate.code.Basis;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Workers;

/**
 * The symptom of an X or a Z error at each place in a round. The circuit keeps the two types apart,
 * so any fault's symptom is that of its X part together with that of its Z part.
 *
 * <p>Member 2c of a symptom is check c's detector in this round, and 2c + 1 its detector in the
 * next. The observables follow.
 */
final class RoundEffects {
  final Symptoms symptoms = new Symptoms();

  private final Schedule schedule;
  private final Gates gates;
  private final Basis basis;
  private final SparseMatrix observablesOfQubit;

  /** The symptom of an error of a check's own type on its ancilla, just after each gate. */
  private final int[] spreading;

  /** For hooks with more than two detectors: symptoms of other faults that add up to them. */
  private final Map<Integer, int[]> pieces = new HashMap<>();

  RoundEffects(MemoryExperiment experiment) {
    schedule = experiment.schedule();
    gates = schedule.gates();
    basis = experiment.basis();
    observablesOfQubit = experiment.observables().transpose();
    spreading = new int[gates.count()];
    boolean graphlike = gates.code().isGraphlike();
    for (int check = 0; check < gates.checks(); check++) {
      Workers.checkInterrupt();
      int[] order = schedule.order(check);
      // An error before the first gate spreads to the whole check, and so has no symptom.
      int[] hooks = new int[order.length + 1];
      int[] singles = new int[order.length];
      for (int i = 0; i < order.length; i++) {
        singles[i] = onData(gates.type(check), gates.qubit(order[i]), schedule.layer(order[i]));
        hooks[i + 1] = symptoms.sum(hooks[i], singles[i]);
        spreading[order[i]] = hooks[i + 1];
      }
      if (graphlike) {
        decompose(hooks, singles);
      }
    }
  }

  /** A hook differs from the nearest graphlike one by errors on the qubits between them. */
  private void decompose(int[] hooks, int[] singles) {
    for (int i = 0; i < hooks.length; i++) {
      int gap = 0;
      while (!isGraphlike(hooks[i - gap]) && !isGraphlike(hooks[i + gap])) {
        gap++;
      }
      if (gap > 0) {
        int nearest = isGraphlike(hooks[i - gap]) ? i - gap : i + gap;
        IntList parts = new IntList();
        parts.add(hooks[nearest]);
        Arrays.stream(singles, Math.min(i, nearest), Math.max(i, nearest)).forEach(parts::add);
        parts.cancelPairs(0);
        pieces.putIfAbsent(hooks[i], parts.toArray());
      }
    }
  }

  boolean isGraphlike(int symptom) {
    int[] members = symptoms.members(symptom);
    return members.length <= 2 || members[2] >= firstObservable();
  }

  /** Returns graphlike symptoms that add up to a wide hook of a graphlike code, or else none. */
  int[] pieces(int symptom) {
    return pieces.getOrDefault(symptom, new int[0]);
  }

  private int firstObservable() {
    return 2 * gates.checks();
  }

  /** Returns the symptom of an error on a data qubit before the round's first gate. */
  int atStart(Basis error, int qubit) {
    return onData(error, qubit, -1);
  }

  /** Checks that have already met the qubit see its error only in the next round. */
  private int onData(Basis error, int qubit, int afterLayer) {
    IntList members = new IntList(4);
    for (int gate : gates.on(qubit)) {
      if (gates.type(gates.check(gate)) != error) {
        members.add(2 * gates.check(gate) + (schedule.layer(gate) > afterLayer ? 0 : 1));
      }
    }
    if (error != basis) {
      for (int observable : observablesOfQubit.row(qubit)) {
        members.add(firstObservable() + observable);
      }
    }
    return symptoms.number(members);
  }

  int misreading(int check) {
    IntList members = new IntList(2);
    members.add(2 * check);
    members.add(2 * check + 1);
    return symptoms.number(members);
  }

  /**
   * Returns the symptoms after a gate of no error, one on the data, one on the ancilla, and both.
   */
  int[] afterGate(Basis error, int gate) {
    int check = gates.check(gate);
    int data = onData(error, gates.qubit(gate), schedule.layer(gate));
    int ancilla = error == gates.type(check) ? spreading[gate] : misreading(check);
    return new int[] {Symptoms.NONE, data, ancilla, symptoms.sum(data, ancilla)};
  }
}
