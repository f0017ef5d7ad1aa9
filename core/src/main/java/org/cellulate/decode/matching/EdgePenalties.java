package org.cellulate.decode.matching;

import org.cellulate.decode.blossom.Arc;
import org.cellulate.decode.engine.SeededHash;
import org.cellulate.internal.support.IntList;

/** Lengthens some edges in one thread's arcs for a while, so that a matching tries other routes. */
final class EdgePenalties {
  private final DecodingGraph graph;
  private final long[] arcs;
  private final IntList raised = new IntList();

  EdgePenalties(DecodingGraph graph, long[] arcs) {
    this.graph = graph;
    this.arcs = arcs;
  }

  /** Adds {@code weight} to each of {@code edges}, and a share of what it has been shortened by. */
  void add(IntList edges, double weight, double share) {
    int length = graph.lengthOf(weight);
    for (int i = 0; i < edges.size(); i++) {
      int edge = edges.get(i);
      int discount = Math.max(0, graph.length(graph.arcs, edge) - graph.length(arcs, edge));
      raise(edge, length + 2 * (int) (share * discount / 2));
    }
  }

  /** Adds up to {@code weight} to each of {@code edges}, by a hash of the edge and the seed. */
  void addRandom(IntList edges, double weight, int seed) {
    int halfLength = graph.lengthOf(weight) / 2;
    for (int i = 0; i < edges.size(); i++) {
      raise(edges.get(i), 2 * SeededHash.below(halfLength, seed, edges.get(i) + 1));
    }
  }

  /** Gives every edge that was lengthened the graph's own length again. */
  void restore() {
    while (!raised.isEmpty()) {
      int edge = raised.removeLast();
      graph.setLength(arcs, edge, graph.length(graph.arcs, edge));
    }
  }

  private void raise(int edge, int length) {
    graph.setLength(arcs, edge, Math.min(Arc.MAX_LENGTH, graph.length(arcs, edge) + length));
    raised.add(edge);
  }
}
