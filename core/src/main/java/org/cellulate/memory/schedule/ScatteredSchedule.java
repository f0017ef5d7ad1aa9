package org.cellulate.memory.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.UnionFind;

/**
 * A schedule for a graphlike code, in which each check has one of its {@link CycleOrders}, so that
 * its hooks shorten no path. Unlike a searched schedule, this does not depend on which paths are
 * logicals. So it serves a code that is about to change.
 *
 * <p>Each data qubit has its X gates before its Z gates, which makes the schedule valid. The layers
 * are filled in turn.
 */
public final class ScatteredSchedule {
  private record Shape(int weight, Set<Integer> views) {}

  private final Gates gates;
  private final int[] layers;

  /** For each check, its gates round its cycle. */
  private final int[][] cycles;

  private final CycleOrders[] orders;

  // For each check: how many gates are placed, and which, by their places round its cycle.
  private final int[] placed;
  private final int[] placedSet;

  // For each data qubit: the X gates that it waits for, and the first layer in which it is free.
  private final int[] xGatesLeft;
  private final int[] freeFrom;

  private ScatteredSchedule(Gates gates, List<Pauli> changes) {
    this.gates = gates;
    layers = new int[gates.count()];
    cycles = new int[gates.checks()][];
    Arrays.setAll(cycles, this::cycle);
    List<BitSet> shrunk = changes.stream().map(this::gatesWithoutLength).toList();
    Map<Shape, CycleOrders> known = new HashMap<>();
    orders = new CycleOrders[gates.checks()];
    Arrays.setAll(
        orders,
        check ->
            known.computeIfAbsent(
                shape(check, shrunk), it -> new CycleOrders(it.weight, it.views)));
    placedSet = new int[gates.checks()];
    placed = new int[gates.checks()];
    SparseMatrix xChecks = gates.code().checks(Basis.X).transpose();
    xGatesLeft = IntStream.range(0, xChecks.rows()).map(xChecks::weight).toArray();
    freeFrom = new int[xChecks.rows()];
  }

  /**
   * Takes a graphlike code, and close to linear time.
   *
   * @param changes the letters of the qubits that are reset, or read, at each time that this code,
   *     or one beside it, begins or ends
   */
  public static Schedule of(CssCode code, List<Pauli> changes) {
    return new ScatteredSchedule(new Gates(code), changes).fill();
  }

  /**
   * An error is free on a qubit that is reset or read in its own letter. The two checks that would
   * see it are then one, and so an edge between them has no length either.
   */
  private BitSet gatesWithoutLength(Pauli change) {
    UnionFind merged = new UnionFind(gates.checks() + 2);
    for (int gate = 0; gate < gates.count(); gate++) {
      if (change.letter(gates.qubit(gate)) == gates.type(gates.check(gate)).name().charAt(0)) {
        merged.union(ends(gate)[0], ends(gate)[1]);
      }
    }
    BitSet shrunk = new BitSet();
    for (int gate = 0; gate < gates.count(); gate++) {
      shrunk.set(gate, merged.find(ends(gate)[0]) == merged.find(ends(gate)[1]));
    }
    return shrunk;
  }

  private Shape shape(int check, List<BitSet> shrunk) {
    int weight = gates.weight(check);
    int searched = Math.min(weight, CycleOrders.HEAVIEST_SEARCHED);
    Set<Integer> views = new HashSet<>();
    for (BitSet without : shrunk) {
      views.add(
          IntStream.range(0, searched).map(i -> without.get(cycles[check][i]) ? 0 : 1 << i).sum());
    }
    int whole = (1 << searched) - 1;
    views.removeAll(List.of(0, whole));
    return new Shape(weight, views.isEmpty() ? Set.of(whole) : views);
  }

  /** Follows a check's qubits from one check of the other type, or the boundary, to the next. */
  private int[] cycle(int check) {
    int[] cycle = IntStream.range(gates.start(check), gates.end(check)).toArray();
    int at = cycle.length == 0 ? -1 : ends(cycle[0])[0];
    for (int done = 0; done < cycle.length; done++) {
      int next = done;
      while (next < cycle.length && ends(cycle[next])[0] != at && ends(cycle[next])[1] != at) {
        next++;
      }
      // A check that is pinched is several cycles.
      if (next == cycle.length) {
        next = done;
        at = ends(cycle[next])[0];
      }
      int gate = cycle[next];
      cycle[next] = cycle[done];
      cycle[done] = gate;
      at ^= ends(gate)[0] ^ ends(gate)[1];
    }
    return cycle;
  }

  /**
   * Returns the two checks of the other type on a gate's qubit, where each type's boundary follows
   * the checks.
   */
  private int[] ends(int gate) {
    int boundary = gates.checks() + (gates.type(gates.check(gate)) == Basis.X ? 0 : 1);
    int[] ends = {boundary, boundary};
    for (int other : gates.on(gates.qubit(gate))) {
      if (gates.type(gates.check(other)) != gates.type(gates.check(gate))) {
        ends[ends[0] == boundary ? 0 : 1] = gates.check(other);
      }
    }
    return ends;
  }

  private Schedule fill() {
    List<Integer> waiting = new ArrayList<>(IntStream.range(0, gates.checks()).boxed().toList());
    for (int layer = 0; !waiting.isEmpty(); layer++) {
      waiting.removeIf(check -> placed[check] == gates.weight(check));
      // The checks with the most still to do choose first.
      waiting.sort(Comparator.comparingInt(check -> placed[check] - gates.weight(check)));
      for (int check : waiting) {
        advance(check, layer);
      }
    }
    return new Schedule(gates, layers);
  }

  /** An X check prefers a qubit that it can release to the Z checks. */
  private void advance(int check, int layer) {
    boolean isX = gates.type(check) == Basis.X;
    int[] cycle = cycles[check];
    int best = -1;
    for (int place = 0; place < cycle.length; place++) {
      int qubit = gates.qubit(cycle[place]);
      if (orders[check].allows(place, placed[check], placedSet[check])
          && freeFrom[qubit] <= layer
          && (isX || xGatesLeft[qubit] == 0)
          && (best < 0 || xGatesLeft[qubit] < xGatesLeft[gates.qubit(cycle[best])])) {
        best = place;
      }
    }
    if (best >= 0) {
      placed[check]++;
      placedSet[check] |= 1 << best;
      layers[cycle[best]] = layer;
      freeFrom[gates.qubit(cycle[best])] = layer + 1;
      xGatesLeft[gates.qubit(cycle[best])] -= isX ? 1 : 0;
    }
  }
}
