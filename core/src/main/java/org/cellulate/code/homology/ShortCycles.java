package org.cellulate.code.homology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cellulate.gf2.algebra.Packed;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.internal.support.Workers;

/**
 * The shortest cycle found in each of many logical classes, and the shortest basis among them.
 *
 * <p>The cycles are Horton's: two shortest paths from one node, and an edge. The radius doubles
 * until they span every class, so the basis is a minimum one unless the work runs out first.
 */
final class ShortCycles {
  private static final long LEAST_BUDGET = 20_000_000;
  private static final int MAX_CYCLES = 200_000;

  private final Map<Signature, int[]> byClass = new LinkedHashMap<>();
  private final SearchGraph graph;
  private final int k;
  private final Crossings classes;
  private final List<int[]> basis;
  private long budget;

  /** Starts from {@code loops}, a basis. What a cycle crosses in {@code classes} is its class. */
  ShortCycles(Graph source, Signatures signatures, List<int[]> loops, Crossings classes) {
    this.classes = classes;
    graph = SearchGraph.of(source, signatures);
    k = loops.size();
    budget = LEAST_BUDGET + 40L * source.edges();
    loops.forEach(loop -> byClass.put(signatures.sum(loop), loop));
    List<int[]> chosen = choose();
    for (int radius = 1; budget > 0 && chosen.get(k - 1).length > radius; radius *= 2) {
      collect(Math.min(radius, chosen.get(k - 1).length / 2));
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
    return byClass.values().stream()
        .sorted(Comparator.comparingInt(cycle -> cycle.length))
        .toList();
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

  /** Finds the cycles of up to 2 * radius + 1 edges. */
  private void collect(int radius) {
    BallSearch search = new BallSearch(graph);
    collect(search, SearchGraph.BOUNDARY, radius);
    for (int start : graph.starts(-1L)) {
      if (budget > 0) {
        collect(search, start, radius);
      }
    }
  }

  private void collect(BallSearch search, int start, int radius) {
    Workers.checkInterrupt();
    int limit = 2 * radius + 2;
    long work =
        search.explore(
            start,
            limit,
            (place, arc, farPlace, length) -> {
              if (farPlace >= place) {
                offer(search, place, arc, farPlace, length);
              }
              return limit;
            });
    budget -= work;
    search.delete(start);
  }

  private void offer(BallSearch search, int place, int arc, int farPlace, int length) {
    Signature signature = search.route(place, arc).plus(search.route(farPlace));
    int[] known = byClass.get(signature);
    if (known == null ? byClass.size() < MAX_CYCLES : length < known.length) {
      byClass.put(signature, search.cycle(place, arc, farPlace, length));
      budget -= length;
    }
  }
}
