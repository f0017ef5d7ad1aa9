package org.cellulate.decode.matching;

import org.cellulate.decode.blossom.Arc;
import org.cellulate.decode.blossom.SparseBlossom;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;

/**
 * The double cover of a graph by one observable, for one thread. It has two <em>sheets</em>, each a
 * copy of the graph, and an edge that flips the observable crosses from one to the other. So a path
 * between the two copies of a node is a closed walk that flips the observable.
 *
 * <p>Node v has the copies 2v and 2v + 1, and the boundary is a node like any other. Edge e has the
 * <em>lifts</em> 2e and 2e + 1, which start at those copies of its first end.
 */
final class DoubleCover {
  private final DecodingGraph graph;
  private final boolean hasBoundary;
  private final int[] starts;
  private final long[] arcs;
  private final int[] liftOfArc;

  /** For each end of each edge, its place among its node's arcs. */
  private final int[] places;

  private final SparseBlossom solver;
  private final IntList ends = new IntList();
  private final int[] events;

  /** Unless it {@code hasBoundary}, the edges to the boundary are left out. */
  DoubleCover(DecodingGraph graph, boolean hasBoundary) {
    this.hasBoundary = hasBoundary;
    this.graph = graph;
    int[] degrees = new int[graph.detectors() + 1];
    places = new int[2 * graph.edges.count()];
    for (int edge = 0; edge < graph.edges.count(); edge++) {
      if (has(edge)) {
        places[2 * edge] = degrees[graph.first(edge)]++;
        places[2 * edge + 1] = degrees[graph.second(edge)]++;
      }
    }
    events = new int[2 * degrees.length];
    starts = new int[events.length + 2];
    for (int node = 0; node <= events.length; node++) {
      starts[node + 1] = starts[node] + (node < events.length ? degrees[node / 2] : 0);
    }
    arcs = new long[starts[events.length]];
    liftOfArc = new int[arcs.length];
    solver = new SparseBlossom(starts, arcs);
  }

  /** Gives an edge its length, which each must have before any other call. It does not cross. */
  void setLength(int edge, int length) {
    if (has(edge)) {
      link(edge, length, 0);
    }
  }

  /** Makes the edges of one row cross between the sheets, or cease to. */
  void setCrossing(SparseMatrix edgeSets, int row, boolean crossing) {
    for (int one = edgeSets.start(row); one < edgeSets.end(row); one++) {
      int edge = edgeSets.column(one);
      if (has(edge)) {
        link(edge, Arc.length(arcs[arcOf(2 * edge)]), crossing ? 1 : 0);
      }
    }
  }

  private boolean has(int edge) {
    return hasBoundary || !graph.isToBoundary(edge);
  }

  /** Returns the copy of its edge's first end at which a lift starts. */
  int from(int lift) {
    return 2 * graph.first(lift / 2) + lift % 2;
  }

  int to(int lift) {
    return Arc.target(arcs[arcOf(lift)]);
  }

  /**
   * Fills {@code path} with the lightest lifts, rising, whose odd ends are two nodes, if the {@code
   * negative} ones count by minus their lengths. Says whether there are any. That is a matching of
   * those nodes and the ends of the negative lifts.
   */
  boolean join(int from, int to, IntList negative, IntList path) {
    ends.clear();
    ends.add(from);
    ends.add(to);
    for (int i = 0; i < negative.size(); i++) {
      ends.add(from(negative.get(i)));
      ends.add(to(negative.get(i)));
    }
    ends.cancelPairs(0);
    for (int i = 0; i < ends.size(); i++) {
      events[i] = ends.get(i);
    }
    path.clear();
    if (!solver.solve(events, ends.size(), path)) {
      return false;
    }
    for (int i = 0; i < path.size(); i++) {
      path.set(i, liftOfArc[path.get(i)]);
    }
    path.addAll(negative);
    path.cancelPairs(0);
    return true;
  }

  private int arcOf(int lift) {
    return starts[from(lift)] + places[lift & ~1];
  }

  private void link(int edge, int length, int crossing) {
    for (int lift = 2 * edge; lift < 2 * edge + 2; lift++) {
      int to = 2 * graph.second(edge) + ((lift % 2) ^ crossing);
      int back = starts[to] + places[2 * edge + 1];
      arcs[arcOf(lift)] = Arc.of(length, to);
      arcs[back] = Arc.of(length, from(lift));
      liftOfArc[arcOf(lift)] = lift;
      liftOfArc[back] = lift;
    }
  }
}
