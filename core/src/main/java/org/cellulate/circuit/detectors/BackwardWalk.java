package org.cellulate.circuit.detectors;

import static org.cellulate.internal.support.IntList.sumOfRising;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.cellulate.circuit.stim.Gate;
import org.cellulate.circuit.stim.Target;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.WordTable;
import org.cellulate.internal.support.Workers;

/**
 * Carries some parities backwards through {@link Operations}. For X and for Z on each qubit, it
 * keeps the rising list of the parities that such an error would flip. Nobody changes a list.
 */
final class BackwardWalk {
  static final int[] NONE = {};

  /** Says which parities are carried, and hears what flips them. */
  interface Visitor {
    /** Returns the parities that hold a result. */
    int[] holding(int result);

    /** Hears the parities that the gauge after an operation flips. */
    default void gauge(int[] flipped) {}

    /** Hears the parities that X and Z flip just after a slot of any but a one-qubit gate. */
    default void after(int operation, int slot, int[] byX, int[] byZ) {}

    /** Returns a list as it should be from now on. */
    default int[] revise(int[] parities) {
      return parities;
    }
  }

  private final Operations operations;

  /** The list of X on qubit q is at 2q, and that of Z at 2q + 1. */
  private final int[][] flips;

  /** For results that the walk has yet to reach, the parities that their feedback flips. */
  private final Map<Integer, int[]> fedBack = new HashMap<>();

  BackwardWalk(Operations operations) {
    this.operations = operations;
    flips = new int[2 * operations.qubits][];
    Arrays.fill(flips, NONE);
  }

  /** Walks from just before the operation {@code to} back to just before {@code from}. */
  void walk(int from, int to, Visitor visitor) {
    for (int operation = to - 1; operation >= from; operation--) {
      if ((operation & 0xFFF) == 0) {
        Workers.checkInterrupt();
      }
      undo(operation, visitor);
    }
  }

  /** Hands on every list that the same walk has left, and makes ready for another. */
  void finish(int from, int to, Consumer<int[]> left) {
    for (int slot = operations.start(from); slot < operations.start(to); slot++) {
      for (int at = 2 * operations.qubit(slot), end = at + 2; at < end; at++) {
        if (flips[at].length > 0) {
          left.accept(flips[at]);
          flips[at] = NONE;
        }
      }
    }
    fedBack.entrySet().stream()
        .sorted(Map.Entry.comparingByKey())
        .map(Map.Entry::getValue)
        .forEach(left);
    fedBack.clear();
  }

  /**
   * Returns a hash of the errors that flip each parity where the walk stands, if any do. The flip
   * of a result that is fed back is known by how far it lies before {@code results}.
   */
  Map<Integer, Long> hashes(int results, Visitor visitor) {
    Map<Integer, Long> hashes = new HashMap<>();
    ObjIntConsumer<int[]> add =
        (flipped, error) -> {
          for (int parity : visitor.revise(flipped)) {
            hashes.merge(parity, WordTable.scramble(2L * error + 1), Long::sum);
          }
        };
    for (int error = 0; error < flips.length; error++) {
      add.accept(flips[error], error);
    }
    fedBack.forEach((result, flipped) -> add.accept(flipped, result - results));
    return hashes;
  }

  private int[] flippedBy(int qubit, int pauli) {
    return combine(pauli, flips[2 * qubit], flips[2 * qubit + 1]);
  }

  private void undo(int operation, Visitor visitor) {
    int start = operations.start(operation);
    int end = operations.start(operation + 1);
    Operations.Kind kind = operations.kind(operation);
    int[] product = NONE;
    for (int slot = start;
        slot < end && (kind != Operations.Kind.UNITARY || end - start > 1);
        slot++) {
      int at = 2 * operations.qubit(slot);
      flips[at] = visitor.revise(flips[at]);
      flips[at + 1] = visitor.revise(flips[at + 1]);
      visitor.after(operation, slot, flips[at], flips[at + 1]);
      product = sumOfRising(product, flippedBy(operations.qubit(slot), operations.pauli(slot)));
    }
    switch (kind) {
      case UNITARY -> undoUnitary(operations.gate(operation), start);
      case ROTATION -> addAgainst(start, end, product);
      case FEEDBACK -> fedBack.merge(operations.result(operation), product, IntList::sumOfRising);
      case MEASURE -> {
        visitor.gauge(product);
        int result = operations.result(operation);
        int[] later =
            fedBack.isEmpty() ? NONE : Objects.requireNonNullElse(fedBack.remove(result), NONE);
        addAgainst(start, end, sumOfRising(visitor.holding(result), later));
      }
      case RESET -> {
        visitor.gauge(product);
        flips[2 * operations.qubit(start)] = NONE;
        flips[2 * operations.qubit(start) + 1] = NONE;
      }
    }
  }

  /** An error before a gate is its image after it. */
  private void undoUnitary(Gate gate, int slot) {
    int first = 2 * operations.qubit(slot);
    int second = gate.width() == 2 ? 2 * operations.qubit(slot + 1) : first;
    int[] x1 = flips[first];
    int[] z1 = flips[first + 1];
    int[] x2 = flips[second];
    int[] z2 = flips[second + 1];
    for (int generator = 0; generator < 2 * gate.width(); generator++) {
      int image = gate.image(generator);
      flips[(generator < 2 ? first : second) + generator % 2] =
          sumOfRising(combine(image, x1, z1), combine(image >> 2, x2, z2));
    }
  }

  /** Adds some parities to the errors that anticommute with the Paulis of some slots. */
  private void addAgainst(int start, int end, int[] parities) {
    for (int slot = start; slot < end; slot++) {
      int at = 2 * operations.qubit(slot);
      if ((operations.pauli(slot) & Target.Z) != 0) {
        flips[at] = sumOfRising(flips[at], parities);
      }
      if ((operations.pauli(slot) & Target.X) != 0) {
        flips[at + 1] = sumOfRising(flips[at + 1], parities);
      }
    }
  }

  private static int[] combine(int pauli, int[] x, int[] z) {
    return sumOfRising((pauli & Target.X) == 0 ? NONE : x, (pauli & Target.Z) == 0 ? NONE : z);
  }
}
