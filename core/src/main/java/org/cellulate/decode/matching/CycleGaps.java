package org.cellulate.decode.matching;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cellulate.decode.blossom.ResumableBlossom;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * The gaps of observables that lie on no boundary, for one thread.
 *
 * <p>Count each matched edge by minus its length. The gap is then the length of the shortest cycle
 * that flips the observable. It is found by branch and bound:
 *
 * <ol>
 *   <li>The cycles through the boundary are tried, and the boundary is then left out.
 *   <li>{@link ShortestCycles} gives the best of the cycles with no matched edge.
 *   <li>On reduced lengths, it bounds from below those through each matched edge. The edges whose
 *       bounds are less than the best are <em>candidates</em>, and are tried from the least.
 * </ol>
 *
 * <p>A cycle through a given place is a path between the sheets of the {@link DoubleCover}, which
 * one matching finds. That path may gain twice from one matched edge, by taking both of its lifts.
 * The search then branches on which of the two keeps its negative length.
 *
 * <p>A search that runs out of matchings leaves the gap between two bounds. A small gap has few
 * candidates, so it is the large ones that stay open.
 */
final class CycleGaps {
  private static final int NONE = -1;

  /** A candidate is its bound, above its place among the matched edges. */
  private static final int PLACE_BITS = 26;

  private final DecodingGraph graph;
  private final ObservableEdges observables;
  private final ShortestCycles cycles;
  private final int[] roots;
  private final DoubleCover cover;
  private final @Nullable DoubleCover withBoundary;

  /** For each edge, its length and its reduced length. */
  private final int[] lengths;

  private final int[] reduced;

  /** For each observable, its shortest cycle by plain lengths, and a node on that. */
  private final long[] plain;

  private final int[] plainRoots;
  private final IntList matched = new IntList();

  /** For each matched edge, a row with each observable's bound. */
  private long[] bounds = new long[0];

  private long[] candidates = new long[0];
  private final long[] row;

  private final boolean[] isNegative;
  private final IntList negative = new IntList();
  private final IntList path = new IntList();
  private int matchingsLeft;

  /** The shortest cycle that was found, and its edges unless it is the plain one. */
  private long best;

  private final IntList cycle = new IntList();

  /** The least bound on the cycles that were not tried. */
  private long open;

  CycleGaps(DecodingGraph graph, ObservableEdges observables) {
    this.graph = graph;
    this.observables = observables;
    cycles = new ShortestCycles(graph, observables);
    roots = cycles.roots();
    cover = new DoubleCover(graph, /* hasBoundary= */ false);
    boolean hasBoundary = IntStream.range(0, graph.edges.count()).anyMatch(graph::isToBoundary);
    withBoundary = hasBoundary ? new DoubleCover(graph, /* hasBoundary= */ true) : null;
    lengths = new int[graph.edges.count()];
    Arrays.fill(lengths, NONE);
    reduced = new int[lengths.length];
    isNegative = new boolean[2 * lengths.length];
    plain = new long[observables.edgesOf.rows()];
    plainRoots = new int[plain.length];
    row = new long[plain.length];
  }

  /** Takes a shot that {@code solver} has just matched under the lengths of {@code arcs}. */
  void setShot(long[] arcs, ResumableBlossom solver) {
    boolean isChanged = false;
    for (int edge = 0; edge < lengths.length; edge++) {
      int length = graph.length(arcs, edge);
      if (length != lengths[edge]) {
        isChanged = true;
        lengths[edge] = length;
        cover.setLength(edge, length);
        if (withBoundary != null) {
          withBoundary.setLength(edge, length);
        }
      }
      reduced[edge] = solver.reducedLength(graph.first(edge), graph.second(edge), length);
    }
    if (isChanged) {
      findPlainCycles();
    }
    matched.clear();
    solver.unpack(matched);
    for (int i = 0; i < matched.size(); i++) {
      matched.set(i, graph.edgeOfArc[matched.get(i)]);
    }
    matched.cancelPairs(0);
    if (candidates.length < matched.size()) {
      candidates = new long[2 * matched.size()];
      bounds = new long[Math.multiplyExact(candidates.length, plain.length)];
    }
    for (int i = 0; i < matched.size(); i++) {
      Workers.checkInterrupt();
      System.arraycopy(plain, 0, row, 0, row.length);
      if (!graph.isToBoundary(matched.get(i))) {
        cycles.search(graph.first(matched.get(i)), reduced, row);
      }
      System.arraycopy(row, 0, bounds, i * row.length, row.length);
    }
  }

  private void findPlainCycles() {
    observables.onCycles.stream().forEach(observable -> row[observable] = Long.MAX_VALUE);
    System.arraycopy(row, 0, plain, 0, row.length);
    for (int root : roots) {
      Workers.checkInterrupt();
      cycles.search(root, lengths, row);
      for (int observable = 0; observable < row.length; observable++) {
        if (row[observable] < plain[observable]) {
          plain[observable] = row[observable];
          plainRoots[observable] = root;
        }
      }
    }
  }

  /** Returns the weight of the shortest cycle that it finds, which is the gap or more. */
  double upperBound(int observable, int mostMatchings) {
    best = plain[observable];
    open = Long.MAX_VALUE;
    cycle.clear();
    matchingsLeft = mostMatchings;
    if (withBoundary != null) {
      searchThroughBoundary(withBoundary, observable);
    }
    int count = 0;
    for (int i = 0; i < matched.size(); i++) {
      long bound = bounds[i * row.length + observable];
      if (bound < best) {
        candidates[count++] = (bound << PLACE_BITS) | i;
      }
    }
    Arrays.sort(candidates, 0, count);
    for (int i = 0; i < count; i++) {
      setNegative(edgeOf(candidates[i]), true);
    }
    cover.setCrossing(observables.edgesOf, observable, true);
    for (int i = 0; i < count; i++) {
      // No later candidate's cycle need pass this one.
      setNegative(edgeOf(candidates[i]), false);
      search(cover, edgeOf(candidates[i]), candidates[i] >> PLACE_BITS);
    }
    cover.setCrossing(observables.edgesOf, observable, false);
    return graph.weightOf(best);
  }

  /** Returns the gap or less, for the observable of the last {@link #upperBound}. */
  double lowerBound() {
    return graph.weightOf(Math.min(best, open));
  }

  /** Fills {@code edges} with the correction behind the last {@link #upperBound}. */
  void makeRival(int observable, IntList edges) {
    if (cycle.isEmpty()) {
      negative.clear();
      cover.setCrossing(observables.edgesOf, observable, true);
      cover.join(2 * plainRoots[observable], 2 * plainRoots[observable] + 1, negative, path);
      cover.setCrossing(observables.edgesOf, observable, false);
      addPathToCycle();
    }
    edges.clear();
    edges.addAll(matched);
    edges.addAll(cycle);
    edges.cancelPairs(0);
  }

  private void searchThroughBoundary(DoubleCover whole, int observable) {
    for (int i = 0; i < matched.size(); i++) {
      setNegative(matched.get(i), true);
    }
    whole.setCrossing(observables.edgesOf, observable, true);
    search(whole, NONE, 0);
    whole.setCrossing(observables.edgesOf, observable, false);
    for (int i = 0; i < matched.size(); i++) {
      setNegative(matched.get(i), false);
    }
  }

  /**
   * Tries the cycles through a matched edge, or for NONE the boundary, of which none is shorter
   * than {@code known}. It recurses once for each matched edge at most.
   */
  private void search(DoubleCover sheets, int edge, long known) {
    if (known >= best) {
      return;
    }
    if (matchingsLeft == 0) {
      open = Math.min(open, known);
      return;
    }
    matchingsLeft--;
    Workers.checkInterrupt();
    listNegative();
    int from = edge == NONE ? 2 * graph.detectors() : sheets.from(2 * edge);
    int to = edge == NONE ? from : sheets.to(2 * edge);
    if (!sheets.join(from, to ^ 1, negative, path)) {
      return;
    }
    long bound = edge == NONE ? 0 : -lengths[edge];
    long gainedTwice = 0;
    int twice = NONE;
    for (int i = 0; i < path.size(); i++) {
      int lift = path.get(i);
      bound += isNegative[lift] ? -lengths[lift / 2] : lengths[lift / 2];
      if (i > 0 && path.get(i - 1) == (lift ^ 1) && isNegative[lift] && isNegative[lift ^ 1]) {
        gainedTwice += 2L * lengths[lift / 2];
        twice = twice == NONE || lengths[lift / 2] > lengths[twice / 2] ? lift : twice;
      }
    }
    if (bound + gainedTwice < best) {
      best = bound + gainedTwice;
      cycle.clear();
      if (edge != NONE) {
        cycle.add(edge);
      }
      addPathToCycle();
    }
    for (int sheet = 0; sheet < 2 && gainedTwice > 0; sheet++) {
      isNegative[twice ^ sheet] = false;
      search(sheets, edge, Math.max(known, bound));
      isNegative[twice ^ sheet] = true;
    }
  }

  private int edgeOf(long candidate) {
    return matched.get((int) candidate & ((1 << PLACE_BITS) - 1));
  }

  private void setNegative(int edge, boolean value) {
    Arrays.fill(isNegative, 2 * edge, 2 * edge + 2, value);
  }

  private void listNegative() {
    negative.clear();
    for (int i = 0; i < 2 * matched.size(); i++) {
      int lift = 2 * matched.get(i / 2) + i % 2;
      if (isNegative[lift]) {
        negative.add(lift);
      }
    }
  }

  private void addPathToCycle() {
    for (int i = 0; i < path.size(); i++) {
      cycle.add(path.get(i) / 2);
    }
  }
}
