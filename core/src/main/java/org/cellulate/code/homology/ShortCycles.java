package org.cellulate.code.homology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cellulate.gf2.algebra.Packed;
import org.cellulate.gf2.algebra.Span;

/**
 * The shortest cycle found in each of many logical classes, and the shortest basis among them.
 *
 * <p>The radius of the search doubles until the cycles span every class, so the basis is a minimum
 * one unless the work runs out first.
 */
final class ShortCycles {

  private static final int MAX_CYCLES = 200_000;

  private final CyclePool pool;
  private final int k;
  private final Crossings classes;
  private final List<int[]> basis;

  /** Starts from {@code loops}, a basis. What a cycle crosses in {@code classes} is its class. */
  ShortCycles(Graph source, Signatures signatures, List<int[]> loops, Crossings classes) {
    this.classes = classes;
    pool = new CyclePool(source, signatures, MAX_CYCLES);
    k = loops.size();

    loops.forEach(pool::add);
    List<int[]> chosen = choose();
    for (int radius = 1; pool.hasBudget() && chosen.get(k - 1).length > radius; radius *= 2) {
      pool.collect(Math.min(radius, chosen.get(k - 1).length / 2));
      chosen = choose();
    }
    basis = chosen.stream().sorted(Comparator.comparingInt(cycle -> cycle[0])).toList();
  }

  /** Returns k independent cycles, in the order of their first qubits. */
  List<int[]> basis() {
    return basis;
  }

  /** Returns every cycle, the shortest first. */
  List<int[]> all() {
    return pool.all();
  }

  private List<int[]> choose() {
    Span span = new Span(k);
    List<int[]> chosen = new ArrayList<>();
    for (int[] cycle : all()) {
      if (chosen.size() < k && span.add(Packed.of(classes.of(cycle), Packed.words(k)))) {
        chosen.add(cycle);
      }
    }
    return chosen;
  }
}
