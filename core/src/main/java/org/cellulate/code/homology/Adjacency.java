package org.cellulate.code.homology;

/** A graph's edges grouped by node, as arcs: one from each end, so a loop has two. Read only. */
public final class Adjacency {
  /** The arcs of a node run from its entry here to the next node's. */
  public final int[] starts;

  public final int[] targets;
  public final int[] edges;

  Adjacency(Graph graph) {
    int[] ends = graph.ends();
    starts = new int[graph.nodes() + 1];
    for (int node : ends) {
      starts[node]++;
    }
    for (int node = 0; node < graph.nodes(); node++) {
      starts[node + 1] += starts[node];
    }
    targets = new int[ends.length];
    edges = new int[ends.length];
    for (int end = ends.length - 1; end >= 0; end--) {
      int arc = --starts[ends[end]];
      targets[arc] = ends[end ^ 1];
      edges[arc] = end >> 1;
    }
  }
}
