package org.cellulate.circuit.detectors;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Tells which parities are logical. Nothing in a circuit says so for certain, but a check is read
 * again and again, while a logical operator goes unread for long. So a parity is logical if its
 * region lasts from the first layer to the last, or two layers longer than any that recur.
 */
final class LogicalParities {
  /** A lifetime recurs if regions that last so long begin in this many layers. */
  private static final int RECURRENCES = 3;

  /** A circuit of no more layers may be too short for any lifetime to recur. */
  private static final int SHORT = 4;

  private final Operations operations;
  private final int[] cuts;
  private final int longestRecurring;

  /** The qubits that the last layer alone measures: a memory's data qubits, if it has ancillas. */
  private final BitSet readLast = new BitSet();

  LogicalParities(Operations operations, List<Parity> parities) {
    this.operations = operations;
    cuts = IntStream.range(0, operations.layers()).map(operations::cutBefore).toArray();
    Map<Integer, BitSet> startsByLifetime = new HashMap<>();
    for (Parity parity : parities) {
      startsByLifetime
          .computeIfAbsent(lifetime(parity), first -> new BitSet())
          .set(firstLayer(parity));
    }
    longestRecurring =
        startsByLifetime.entrySet().stream()
            .filter(entry -> entry.getValue().cardinality() >= RECURRENCES)
            .mapToInt(Map.Entry::getKey)
            .max()
            .orElse(operations.layers());
    int last = operations.firstResult(Math.max(0, operations.layers() - 1));
    IntStream.range(last, operations.results()).flatMap(this::qubitsOf).forEach(readLast::set);
    IntStream.range(0, last).flatMap(this::qubitsOf).forEach(readLast::clear);
  }

  /** The {@code prepared} qubits are those at whose resets its region begins. */
  boolean contains(Parity parity, IntStream prepared) {
    int lifetime = lifetime(parity);
    if (longestRecurring > 1 && lifetime > longestRecurring + 1) {
      return true;
    }
    if (lifetime < operations.layers() || lifetime == 1) {
      return false;
    }
    if (lifetime > SHORT || readLast.isEmpty()) {
      return lifetime > 2;
    }
    // In a short circuit a check may last as long, but it begins or ends on ancillas alone.
    return prepared.anyMatch(readLast::get)
        && Arrays.stream(parity.results()).flatMap(this::qubitsOf).anyMatch(readLast::get);
  }

  private IntStream qubitsOf(int result) {
    int operation = operations.operationOf(result);
    return IntStream.range(operations.start(operation), operations.start(operation + 1))
        .map(operations::qubit);
  }

  private int firstLayer(Parity parity) {
    int found = Arrays.binarySearch(cuts, parity.firstOperation());
    return found < 0 ? ~found - 1 : found;
  }

  private int lifetime(Parity parity) {
    return operations.layerOf(parity.lastResult()) - firstLayer(parity) + 1;
  }
}
