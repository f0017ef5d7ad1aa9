package org.cellulate.memory.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Metric;
import org.cellulate.gf2.algebra.SystematicForm;
import org.cellulate.internal.sat.StepBudget;
import org.cellulate.memory.schedule.ShortLogicals.Logical;
import org.jspecify.annotations.Nullable;

/**
 * The errors of one type that single faults leave on the data, with time ignored: one on each
 * qubit, and then one for each hook. Faults that no detector sees add up to a logical operator of
 * these, so a circuit's distance is at least theirs.
 */
final class DataErrors {
  /** The most work of one {@link #sampleLogicals}, in operations on words. */
  private static final long SAMPLING_STEPS = 2_000_000;

  private static final int MOST_ORDERS = 40;

  /** The checks of the other type that each error violates. */
  final SparseMatrix syndromes;

  /**
   * For each error, the XOR of a random word for each logical operator that it flips. Errors that
   * together violate no check are a logical if the XOR of their signatures is not zero.
   */
  final long[] signatures;

  private final int qubits;
  private final List<Hook> hooks;

  private DataErrors(SparseMatrix syndromes, long[] signatures, int qubits, List<Hook> hooks) {
    this.syndromes = syndromes;
    this.signatures = signatures;
    this.qubits = qubits;
    this.hooks = hooks;
  }

  /** Returns the errors on single qubits, given the logical operators of the other type. */
  static DataErrors withoutHooks(CssCode code, Basis errors, SparseMatrix observables) {
    long[] signatures = new long[code.n()];
    SplittableRandom random = new SplittableRandom(0);
    for (int observable = 0; observable < observables.rows(); observable++) {
      long word = random.nextLong();
      for (int qubit : observables.row(observable)) {
        signatures[qubit] ^= word;
      }
    }
    SparseMatrix syndromes = code.checks(errors.other()).transpose();
    return new DataErrors(syndromes, signatures, code.n(), List.of());
  }

  DataErrors with(Gates gates, List<Hook> added) {
    SparseMatrix.Builder rows = SparseMatrix.builder(syndromes.columns());
    long[] words = Arrays.copyOf(signatures, qubits + added.size());
    for (int qubit = 0; qubit < qubits; qubit++) {
      addSyndrome(rows, qubit);
      rows.endRow();
    }
    for (int i = 0; i < added.size(); i++) {
      Hook hook = added.get(i);
      for (int step = 0; step < hook.done(); step++) {
        addSyndrome(rows, gates.qubit(hook.order()[step]));
        words[qubits + i] ^= signatures[gates.qubit(hook.order()[step])];
      }
      rows.endRow();
    }
    return new DataErrors(rows.build(), words, qubits, added);
  }

  private void addSyndrome(SparseMatrix.Builder row, int qubit) {
    for (int one = syndromes.start(qubit); one < syndromes.end(qubit); one++) {
      row.add(syndromes.column(one));
    }
  }

  /** Returns the hook that makes an error, or null if the error is the qubit of its number. */
  @Nullable Hook hook(int error) {
    return error < qubits ? null : hooks.get(error - qubits);
  }

  int count() {
    return signatures.length;
  }

  /** Says whether every error violates at most two checks. */
  boolean isGraphlike() {
    return IntStream.range(0, count()).allMatch(error -> syndromes.weight(error) <= 2);
  }

  /**
   * Returns logicals of fewer than {@code limit} faults among errors that need not be graphlike, by
   * information sets: it eliminates the errors in random orders, and looks at each dependency that
   * arises. It may miss some, so it proves nothing. Large codes get no search.
   */
  List<Logical> sampleLogicals(int limit, StepBudget budget) {
    long checks = syndromes.columns();
    double stepsOfAnOrder = count() * (checks / 4.0 + 8) * (checks / 32.0 + 3);
    int orders = (int) Math.min(MOST_ORDERS, SAMPLING_STEPS / stepsOfAnOrder);
    SplittableRandom random = new SplittableRandom(syndromes.hashCode());
    Set<Logical> found = new LinkedHashSet<>();
    int[] order = IntStream.range(0, count()).toArray();
    for (int trial = 0; trial < orders; trial++) {
      SystematicForm form = new SystematicForm(syndromes, Metric.BITS);
      for (int i = 0; i < order.length; i++) {
        int chosen = random.nextInt(i, order.length);
        int error = order[chosen];
        order[chosen] = order[i];
        order[i] = error;
        SystematicForm.Dependency vector = form.add(error, signatures[error], 0);
        if (vector != null && SystematicForm.isTagged(vector) && form.weight(vector) < limit) {
          found.add(logical(form.columns(vector)));
        }
      }
    }
    budget.spend((long) (orders * stepsOfAnOrder / 4));
    return List.copyOf(found);
  }

  Logical logical(int[] errors) {
    List<Hook> used = new ArrayList<>();
    for (int error : errors) {
      if (error >= qubits) {
        used.add(hooks.get(error - qubits));
      }
    }
    return new Logical(errors.length, used, List.of());
  }
}
