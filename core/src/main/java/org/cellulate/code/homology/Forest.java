package org.cellulate.code.homology;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.cellulate.internal.support.IntList;

/** A breadth-first spanning forest, grown from the boundary first. */
public final class Forest {
  private final Graph graph;

  /** The nodes in the order reached, so each comes after its parent. */
  public final int[] order;

  /** The edge from each node to its parent, or -1 at a root. */
  public final int[] parentEdge;

  final int[] depth;

  /** Spans the edges that {@code usable} accepts. */
  public Forest(Graph graph, IntPredicate usable) {
    this.graph = graph;
    int nodes = graph.nodes();
    order = new int[nodes];
    parentEdge = new int[nodes];
    depth = new int[nodes];
    Arrays.fill(depth, -1);
    Adjacency adjacency = graph.adjacency();
    int reached = 0;
    int done = 0;
    for (int i = 0; i < nodes; i++) {
      int root = i == 0 ? graph.boundary() : i - 1;
      if (depth[root] >= 0) {
        continue;
      }
      depth[root] = 0;
      parentEdge[root] = -1;
      order[reached++] = root;
      for (; done < reached; done++) {
        int node = order[done];
        for (int arc = adjacency.starts[node]; arc < adjacency.starts[node + 1]; arc++) {
          int next = adjacency.targets[arc];
          if (depth[next] < 0 && usable.test(adjacency.edges[arc])) {
            depth[next] = depth[node] + 1;
            parentEdge[next] = adjacency.edges[arc];
            order[reached++] = next;
          }
        }
      }
    }
  }

  /**
   * Spans the edges between detectors, where any edge to the boundary has that as its second end.
   */
  public static Forest avoidingBoundary(Graph graph) {
    return new Forest(graph, edge -> graph.ends()[2 * edge + 1] != graph.boundary());
  }

  /** Returns the length of the walk from the root across {@code edge} and back. */
  int loopLength(int edge) {
    return depth[graph.ends()[2 * edge]] + depth[graph.ends()[2 * edge + 1]] + 1;
  }

  /** Returns the edges of the cycle that {@code edge} closes, rising. */
  int[] cycle(int edge) {
    IntList cycle = new IntList();
    cycle.add(edge);
    int a = graph.ends()[2 * edge];
    int b = graph.ends()[2 * edge + 1];
    while (a != b) {
      int deeper = depth[a] >= depth[b] ? a : b;
      b = a + b - deeper;
      cycle.add(parentEdge[deeper]);
      a = graph.across(parentEdge[deeper], deeper);
    }
    cycle.cancelPairs(0);
    return cycle.toArray();
  }
}
