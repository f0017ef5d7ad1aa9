package org.cellulate.memory;

import java.util.List;
import org.cellulate.code.Basis;

/**
 * What a {@link DamagedChip} does with each part of its die, and which operators it measures.
 * Places are those of {@link DeadParts}. Immutable.
 *
 * @param parts the data qubits by their numbers, the measure qubits, and then the couplers
 * @param checks the checks of the mid-cycle code, which is the state half way through a round. Each
 *     is one operator, or a merged check: a product of gauge operators that are measured apart
 */
public record DieMap(List<Part> parts, List<List<Operator>> checks) {
  /** Copies the lists. */
  public DieMap {
    parts = List.copyOf(parts);
    checks = checks.stream().map(List::copyOf).toList();
  }

  /** What has become of a part. */
  public enum Role {
    DATA_QUBIT,
    MEASURE_QUBIT,
    /** A live qubit that no check acts on. */
    UNUSED_QUBIT,
    DEAD_QUBIT,
    COUPLER,
    /** A live coupler with a dead qubit at an end. */
    UNUSED_COUPLER,
    DEAD_COUPLER
  }

  /**
   * A qubit or a coupler.
   *
   * @param place x and y, once for a qubit and for each end of a coupler
   */
  public record Part(Role role, List<Double> place) {}

  /**
   * An operator on one to four qubits of a square of couplers.
   *
   * @param x the centre of the square, as is {@code y}
   * @param qubits indices into {@link DieMap#parts}, in their order round the square
   */
  public record Operator(Basis type, double x, double y, List<Integer> qubits) {}
}
