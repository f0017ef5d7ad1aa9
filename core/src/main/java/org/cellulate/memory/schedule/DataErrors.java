package org.cellulate.memory.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.gf2.SparseMatrix;

/**
 * The errors of one type that single faults leave on the data, with time ignored: one on each
 * qubit, and then one for each hook. Faults that no detector sees add up to a logical operator of
 * these, so a circuit's distance is at least theirs.
 */
final class DataErrors {
  /** The checks of the other type that each error violates. */
  final SparseMatrix syndromes;

  /** A word for each error. Errors with no syndrome are trivial if their words sum to zero. */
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
      for (int step = 0; step < hook.done; step++) {
        addSyndrome(rows, gates.qubit(hook.order[step]));
        words[qubits + i] ^= signatures[gates.qubit(hook.order[step])];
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

  int count() {
    return signatures.length;
  }

  /** Says whether every error violates at most two checks. */
  boolean isGraphlike() {
    return IntStream.range(0, count()).allMatch(error -> syndromes.weight(error) <= 2);
  }

  ShortLogical shortcut(int[] errors) {
    List<Hook> used = new ArrayList<>();
    for (int error : errors) {
      if (error >= qubits) {
        used.add(hooks.get(error - qubits));
      }
    }
    return new ShortLogical(errors.length, used);
  }
}
