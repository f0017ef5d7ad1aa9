package org.cellulate.distance.bounds;

import java.util.Optional;
import org.cellulate.Progress;
import org.cellulate.code.homology.ShortestLogical;
import org.cellulate.internal.support.IntList;

/**
 * Turns a hypergraph into a graph whose distance is no greater, in almost linear time. Its hooks
 * are ruled out, and whatever other errors have more than two detectors become cliques.
 *
 * @param ruledOut the hooks, in the order of the proof
 */
record GraphRelaxation(Hooks hooks, int[] ruledOut, Cliques cliques) {
  /** Beyond this many cliques, and a share of the edges, the graph has little distance left. */
  private static final int FEW_CLIQUES = 1_000;

  private static final int EDGES_TO_A_CLIQUE = 8;

  /** A clique's edges grow as the square of this. */
  private static final int MOST_DETECTORS = 64;

  /**
   * Gives nothing for a hypergraph that is far from a graph. No two of its errors may have the same
   * detectors.
   */
  static Optional<GraphRelaxation> of(Hypergraph errors) {
    int[] edges = errors.edges();
    Hooks hooks = new Hooks(errors, edges);
    int most = FEW_CLIQUES + edges.length / EDGES_TO_A_CLIQUE;
    if (hooks.others.length > most || errors.width() > MOST_DETECTORS) {
      return Optional.empty();
    }
    HookElimination proof = new HookElimination(hooks);
    int[] relaxed = IntList.sum(hooks.others, proof.stuck);
    return relaxed.length > most
        ? Optional.empty()
        : Optional.of(
            new GraphRelaxation(hooks, proof.ruledOut, new Cliques(errors, edges, relaxed)));
  }

  /**
   * Returns a lower bound on the hypergraph's distance, or anything up to {@code floor} if it has
   * none above that.
   *
   * @param graphlike the distance over the hypergraph's own edges, which must have one
   */
  int lowerBound(int graphlike, int floor, Progress progress) {
    return cliques.all.isEmpty()
        ? graphlike
        : ShortestLogical.find(cliques.graph(), floor, progress).length;
  }
}
