package org.cellulate.decode.matching;

import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;

/**
 * The gaps of observables that lie on no boundary, for one thread.
 *
 * <p>Count each matched edge by minus its weight. The gap is then the weight of the lightest cycle
 * that flips the observable. Such a cycle through a given edge is a path between the sheets of the
 * {@link DoubleCover}, which a matching finds. That path may gain twice from one matched edge, by
 * taking both of its lifts, and so only bounds the cycle from below. The search then branches on
 * which of the two keeps its negative weight.
 */
final class CycleGaps {
  private static final long NONE = Long.MAX_VALUE;

  private final DecodingGraph graph;
  private final SparseMatrix edgesOf;
  private final DoubleCover cover;
  private final boolean[] isNegative;
  private final IntList negative = new IntList();
  private final IntList path = new IntList();
  private final IntList matched = new IntList();
  private long best;

  CycleGaps(DecodingGraph graph, ObservableEdges observables) {
    this.graph = graph;
    edgesOf = observables.edgesOf;
    cover = new DoubleCover(graph);
    isNegative = new boolean[2 * graph.edges.count()];
  }

  /** Takes a shot's lengths, and its lightest correction under them. */
  void setShot(long[] arcs, IntList edges) {
    cover.setLengths(arcs);
    matched.clear();
    matched.addAll(edges);
    matched.cancelPairs(0);
  }

  double gap(int observable) {
    best = NONE;
    cover.setCrossing(edgesOf, observable, true);
    for (int i = 0; i < 2 * matched.size(); i++) {
      isNegative[2 * matched.get(i / 2) + i % 2] = true;
    }
    for (int i = 0; i < matched.size(); i++) {
      int edge = matched.get(i);
      isNegative[2 * edge] = false;
      isNegative[2 * edge + 1] = false;
      search(edge, -cover.length(edge));
    }
    for (int one = edgesOf.start(observable); one < edgesOf.end(observable); one++) {
      search(edgesOf.column(one), cover.length(edgesOf.column(one)));
    }
    cover.setCrossing(edgesOf, observable, false);
    return best == NONE ? Double.POSITIVE_INFINITY : graph.weightOf(best);
  }

  private void search(int edge, long own) {
    negative.clear();
    for (int i = 0; i < 2 * matched.size(); i++) {
      int lift = 2 * matched.get(i / 2) + i % 2;
      if (isNegative[lift]) {
        negative.add(lift);
      }
    }
    if (!cover.join(cover.from(2 * edge), cover.to(2 * edge) ^ 1, negative, path)) {
      return;
    }
    long bound = own;
    long excess = 0;
    int twice = -1;
    for (int i = 0; i < path.size(); i++) {
      int lift = path.get(i);
      int length = cover.length(lift / 2);
      bound += isNegative[lift] ? -length : length;
      if (i > 0 && path.get(i - 1) == (lift ^ 1) && isNegative[lift] && isNegative[lift ^ 1]) {
        excess += 2L * length;
        twice = lift;
      }
    }
    best = Math.min(best, bound + excess);
    for (int sheet = 0; sheet < 2 && Math.max(0, bound) < best; sheet++) {
      isNegative[twice ^ sheet] = false;
      search(edge, own);
      isNegative[twice ^ sheet] = true;
    }
  }
}
