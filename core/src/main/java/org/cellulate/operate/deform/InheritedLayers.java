package org.cellulate.operate.deform;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.design.Design;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.internal.support.IntList;
import org.cellulate.memory.rounds.ScheduledCode;
import org.cellulate.operate.CodeStage;
import org.cellulate.protocol.Cycle;

/**
 * Carries the gates of one stage's cycle over to a larger code, which extends each of its checks.
 */
final class InheritedLayers {
  private InheritedLayers() {}

  /**
   * Returns each layer's gates, as a check and a qubit in turn by the larger code's numbers, if
   * that does extend the smaller. Patches that merely lie beside it get the layers whose hooks
   * shorten no path, since they may be joined to it later.
   */
  static Optional<List<int[]>> of(CodeStage smaller, Cycle cycle, CodeStage larger) {
    BitSet shared = Span.bits(smaller.qubits());
    Map<Pauli, Deque<Integer>> extensions = new HashMap<>();
    List<Pauli> checks = larger.design().code().checks();
    IntList apart = new IntList();
    boolean isJoined = false;
    for (int check = 0; check < checks.size(); check++) {
      Pauli whole = larger.renumbered(checks.get(check));
      Pauli part =
          Pauli.of(
              Arrays.stream(whole.part(Basis.X)).filter(shared::get).toArray(),
              Arrays.stream(whole.part(Basis.Z)).filter(shared::get).toArray());
      extensions.computeIfAbsent(part, key -> new ArrayDeque<>(1)).add(check);
      if (part.weight() == 0) {
        apart.add(check);
      } else {
        isJoined |= !part.equals(whole);
      }
    }
    Map<Integer, Integer> ownNumber = new HashMap<>();
    Arrays.stream(larger.qubits()).forEach(qubit -> ownNumber.put(qubit, ownNumber.size()));
    // A code's circuit has its data qubits, and then an ancilla for each check.
    IntList numbers = new IntList();
    Arrays.stream(smaller.qubits()).forEach(it -> numbers.add(ownNumber.getOrDefault(it, -1)));
    for (Pauli check : smaller.design().code().checks()) {
      Deque<Integer> equal = extensions.get(smaller.renumbered(check));
      if (equal == null || equal.isEmpty()) {
        return Optional.empty();
      }
      numbers.add(equal.remove());
    }
    List<int[]> layers = new ArrayList<>(layers(cycle, numbers));
    if (!isJoined) {
      addPatches(larger.design().code(), apart, layers);
    }
    return Optional.of(layers);
  }

  private static void addPatches(CssCode code, IntList checks, List<int[]> layers) {
    SparseMatrix.Builder x = SparseMatrix.builder(code.n());
    SparseMatrix.Builder z = SparseMatrix.builder(code.n());
    for (int check : checks.toArray()) {
      (check < code.checks(Basis.X).rows() ? x : z).addRow(code.checks().get(check).qubits());
    }
    IntList numbers = new IntList();
    IntStream.range(0, code.n()).forEach(numbers::add);
    numbers.addAll(checks);
    List<int[]> added =
        new ScheduledCode(Design.of("patches", CssCode.of(x.build(), z.build())))
            .crossed()
            .map(cycle -> layers(cycle, numbers))
            .orElse(List.of());
    for (int i = 0; i < added.size(); i++) {
      if (i == layers.size()) {
        layers.add(new int[0]);
      }
      layers.set(
          i, IntStream.concat(IntStream.of(layers.get(i)), IntStream.of(added.get(i))).toArray());
    }
  }

  private static List<int[]> layers(Cycle cycle, IntList numbers) {
    return cycle.round(0).cnots().stream().map(cnots -> renumbered(cnots, numbers)).toList();
  }

  /** Turns each gate's control and target into its check and its data qubit. */
  private static int[] renumbered(int[] cnots, IntList numbers) {
    int[] pairs = new int[cnots.length];
    for (int i = 0; i < pairs.length; i += 2) {
      pairs[i] = numbers.get(Math.max(cnots[i], cnots[i + 1]));
      pairs[i + 1] = numbers.get(Math.min(cnots[i], cnots[i + 1]));
    }
    return pairs;
  }
}
