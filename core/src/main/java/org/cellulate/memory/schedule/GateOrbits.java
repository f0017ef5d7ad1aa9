package org.cellulate.memory.schedule;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.distance.bounds.CodeSymmetries;
import org.cellulate.internal.support.UnionFind;
import org.cellulate.internal.support.Workers;

/**
 * The orbits of a code's gates under a group of its symmetries. A schedule with that symmetry puts
 * each orbit in one layer, so it has only as many unknowns as there are orbits. Such a schedule can
 * exist only if no orbit has two gates on one qubit or ancilla, which rules out a rotation about a
 * check, for example, and allows a translation.
 */
final class GateOrbits {
  /** The work of finding the symmetries, which is enough for about 2,000 qubits. */
  private static final double STEPS = 2e8;

  /** How many groups are grown, and how many random symmetries each is offered. */
  private static final int GROUPS = 16;

  private static final int OFFERS = 60;

  private final Gates gates;

  /** Orbits are numbered in the order of their first gates. */
  private final int[] orbitOfGate;

  private final int count;

  private GateOrbits(Gates gates, int[] orbitOfGate, int count) {
    this.gates = gates;
    this.orbitOfGate = orbitOfGate;
    this.count = count;
  }

  /** Returns the orbits under no symmetry: each gate is alone. */
  static GateOrbits trivial(Gates gates) {
    return new GateOrbits(gates, IntStream.range(0, gates.count()).toArray(), gates.count());
  }

  /**
   * Returns the orbits under some groups that a schedule could have, the largest group first. Each
   * grows by taking every random symmetry that leaves no two gates of an orbit on one qubit. The
   * first half take only symmetries that commute, as translations do, since on bicycle codes those
   * groups have the best schedules.
   */
  static List<GateOrbits> find(Gates gates) {
    CssCode code = gates.code();
    List<int[]> symmetries = new ArrayList<>();
    CodeSymmetries.generators(code.checks(Basis.X), code.checks(Basis.Z), STEPS)
        .forEach(qubits -> symmetries.add(onGates(gates, qubits)));
    if (symmetries.isEmpty()) {
      return List.of();
    }
    SplittableRandom random = new SplittableRandom(0);
    Map<IntBuffer, GateOrbits> found = new LinkedHashMap<>();
    int[] walk = symmetries.get(0);
    for (int group = 0; group < GROUPS; group++) {
      Workers.checkInterrupt();
      GateOrbits orbits = trivial(gates);
      List<int[]> taken = new ArrayList<>();
      for (int offer = 0; offer < OFFERS; offer++) {
        // Products replace the generators, so that the walk soon reaches the whole group.
        int chosen = random.nextInt(symmetries.size());
        walk = product(walk, symmetries.get(chosen));
        int other = random.nextInt(symmetries.size());
        if (other != chosen) {
          symmetries.set(chosen, product(symmetries.get(chosen), symmetries.get(other)));
        }
        if (2 * group >= GROUPS || commutes(walk, taken)) {
          GateOrbits joined = orbits.joinedBy(walk);
          if (joined.count < orbits.count && joined.allowsASchedule()) {
            orbits = joined;
            taken.add(walk);
          }
        }
      }
      found.putIfAbsent(IntBuffer.wrap(orbits.orbitOfGate), orbits);
    }
    return found.values().stream()
        .filter(orbits -> orbits.count < gates.count())
        .sorted(Comparator.comparingInt(GateOrbits::count))
        .toList();
  }

  /** Returns the image of each gate, given that of each qubit. */
  private static int[] onGates(Gates gates, int[] imageOfQubit) {
    int[] image = new int[gates.count()];
    for (Basis type : Basis.values()) {
      int first = gates.firstCheck(type);
      Map<IntBuffer, Integer> checkOfQubits = new HashMap<>();
      for (int check = first; check < gates.endCheck(type); check++) {
        checkOfQubits.put(IntBuffer.wrap(gates.qubits(check)), check);
      }
      for (int check = first; check < gates.endCheck(type); check++) {
        int[] moved = Arrays.stream(gates.qubits(check)).map(q -> imageOfQubit[q]).toArray();
        IntBuffer sorted = IntBuffer.wrap(Arrays.stream(moved).sorted().toArray());
        int target = checkOfQubits.getOrDefault(sorted, check);
        for (int i = 0; i < moved.length; i++) {
          image[gates.start(check) + i] = gates.gate(target, moved[i]);
        }
      }
    }
    return image;
  }

  private static int[] product(int[] first, int[] second) {
    int[] product = new int[first.length];
    Arrays.setAll(product, gate -> second[first[gate]]);
    return product;
  }

  private static boolean commutes(int[] symmetry, List<int[]> others) {
    return others.stream()
        .allMatch(other -> Arrays.equals(product(symmetry, other), product(other, symmetry)));
  }

  private GateOrbits joinedBy(int[] symmetry) {
    UnionFind joined = new UnionFind(count);
    for (int gate = 0; gate < symmetry.length; gate++) {
      joined.union(orbitOfGate[gate], orbitOfGate[symmetry[gate]]);
    }
    int[] numbers = new int[count];
    Arrays.fill(numbers, -1);
    int[] orbits = new int[symmetry.length];
    int next = 0;
    for (int gate = 0; gate < orbits.length; gate++) {
      int root = joined.find(orbitOfGate[gate]);
      if (numbers[root] < 0) {
        numbers[root] = next++;
      }
      orbits[gate] = numbers[root];
    }
    return new GateOrbits(gates, orbits, next);
  }

  private boolean allowsASchedule() {
    int[] lastSeenOn = new int[count];
    Arrays.fill(lastSeenOn, -1);
    for (int qubit = 0; qubit < gates.ancilla(gates.checks()); qubit++) {
      for (int gate : gates.touching(qubit)) {
        if (lastSeenOn[orbitOfGate[gate]] == qubit) {
          return false;
        }
        lastSeenOn[orbitOfGate[gate]] = qubit;
      }
    }
    return true;
  }

  Gates gates() {
    return gates;
  }

  int count() {
    return count;
  }

  int of(int gate) {
    return orbitOfGate[gate];
  }
}
