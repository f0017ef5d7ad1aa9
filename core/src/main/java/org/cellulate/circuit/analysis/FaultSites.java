package org.cellulate.circuit.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.circuit.stim.Gate;
import org.cellulate.circuit.stim.Instruction;
import org.cellulate.circuit.stim.Target;
import org.cellulate.code.Pauli;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.Origin;

/**
 * Where faults happen. A <em>site</em> packs three numbers: a visit to an instruction, the first
 * target of one application, and a case. A case has bits 0 and 1 for X and Z on the first qubit,
 * and bits 2 and 3 for those on the second; in a heralded channel, bit 2 is the herald.
 */
final class FaultSites {
  static final int CASES = 16;
  static final int HERALD = 4;

  /** The case of a correlated error or a gauge, which is the product of its targets. */
  static final int PRODUCT = 16;

  /** The case of a flipped result. */
  static final int RESULT = 17;

  private static final int CASE_BITS = 5;
  private static final int TARGET_BITS = 29;

  private final List<Instruction> visited = new ArrayList<>();
  private final IntList ticks = new IntList();

  void visit(Instruction instruction, int tick) {
    visited.add(instruction);
    ticks.add(tick);
  }

  /** Returns a site of the latest visit. */
  long site(int target, int which) {
    return ((long) (visited.size() - 1) << TARGET_BITS | target) << CASE_BITS | which;
  }

  /** Says whether a site's fault is no more involved than another's, and so may stand for both. */
  static boolean isAsSimple(long site, long other) {
    return complexity(site) <= complexity(other);
  }

  private static int complexity(long site) {
    int which = caseOf(site);
    return which < CASES ? Integer.bitCount(which) : which;
  }

  private static int caseOf(long site) {
    return (int) site & ((1 << CASE_BITS) - 1);
  }

  boolean isHeralded(long site) {
    Gate gate = visited.get(visitOf(site)).gate();
    return gate.kind() == Gate.Kind.HERALDED_NOISE
        || ((gate == Gate.E || gate == Gate.ELSE_CORRELATED_ERROR)
            && hasFlag(chainAt(visitOf(site))));
  }

  /** Returns the links of a chain of correlated errors, which are visited from the last. */
  private List<Instruction> chainAt(int visit) {
    int last = visit;
    while (last > 0 && visited.get(last - 1).gate() == Gate.ELSE_CORRELATED_ERROR) {
      last--;
    }
    int first = visit;
    while (visited.get(first).gate() != Gate.E) {
      first++;
    }
    return visited.subList(last, first + 1);
  }

  /** Says whether one link is a part of every other, as the flip of an erasure's flag qubit is. */
  private static boolean hasFlag(List<Instruction> chain) {
    int[] shortest =
        chain.stream()
            .map(Instruction::targets)
            .min(Comparator.comparingInt(targets -> targets.length))
            .orElseThrow();
    return chain.stream()
        .allMatch(
            link ->
                IntStream.of(shortest)
                    .allMatch(
                        flag -> IntStream.of(link.targets()).anyMatch(target -> target == flag)));
  }

  private static int visitOf(long site) {
    return (int) (site >>> (TARGET_BITS + CASE_BITS));
  }

  Origin origin(long site) {
    int visit = visitOf(site);
    int start = (int) (site >>> CASE_BITS) & ((1 << TARGET_BITS) - 1);
    int which = caseOf(site);
    Instruction instruction = visited.get(visit);
    Gate gate = instruction.gate();
    int[] qubits =
        gate == Gate.MPAD
            ? new int[0]
            : Arrays.stream(instruction.targets(), start, instruction.end(start))
                .map(Target::value)
                .toArray();
    int[] paulis = new int[qubits.length];
    if (which == RESULT && qubits.length > 0) {
      flipResult(instruction, start, qubits, paulis);
    } else if (which != RESULT) {
      Arrays.setAll(
          paulis,
          i -> which == PRODUCT ? instruction.pauli(start + i) : which >> (2 * i) & Target.Y);
    }
    Pauli error =
        Pauli.of(qubitsWith(qubits, paulis, Target.X), qubitsWith(qubits, paulis, Target.Z));
    return Origin.of(
        instruction.line(), ticks.get(visit), gate.name(), error, which == RESULT, qubits);
  }

  /**
   * Finds a one-qubit Pauli that anticommutes with a measured product, whose factors may cancel.
   */
  private static void flipResult(Instruction measurement, int start, int[] qubits, int[] paulis) {
    for (int i = 0; i < qubits.length; i++) {
      int measured = 0;
      for (int j = 0; j < qubits.length; j++) {
        measured ^= qubits[j] == qubits[i] ? measurement.pauli(start + j) : 0;
      }
      if (measured != 0) {
        paulis[i] = measured == Target.X ? Target.Z : Target.X;
        return;
      }
    }
  }

  private static int[] qubitsWith(int[] qubits, int[] paulis, int part) {
    return IntStream.range(0, qubits.length)
        .filter(i -> (paulis[i] & part) != 0)
        .map(i -> qubits[i])
        .toArray();
  }
}
