package org.cellulate.distance.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cellulate.code.homology.Adjacency;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Json;
import org.cellulate.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Shows that a graph has no logical cycle shorter than a bound, in a form that is checked edge by
 * edge. Its signatures must have one word.
 *
 * <p>Nodes get <em>labels</em>, and an edge <em>disagrees</em> if its signature is not the sum of
 * the labels of its ends. Every logical cycle has such an edge. A <em>ball</em> labels the nodes
 * near a centre so that no edge that disagrees lies on a short cycle through it. The centre is then
 * deleted. What is left at the end is labelled so that no edge disagrees.
 */
final class CycleCertificate {
  private static final int UNSEEN = -1;

  private final FaultGraph graph;
  private final Adjacency adjacency;
  private final int bound;
  private final BitSet deleted = new BitSet();
  private final int[] depths;
  private final long[] labels;
  private final IntList reached = new IntList();
  private final List<Object> balls = new ArrayList<>();

  private CycleCertificate(FaultGraph graph, int bound) {
    this.graph = graph;
    this.bound = bound;
    adjacency = graph.graph().adjacency();
    depths = new int[graph.boundary() + 1];
    labels = new long[depths.length];
    Arrays.fill(depths, UNSEEN);
  }

  /** Returns the keys "balls" and "labels", or nothing if there is a shorter logical cycle. */
  static Optional<Map<String, @Nullable Object>> of(FaultGraph graph, int bound) {
    return new CycleCertificate(graph, bound).write();
  }

  private Optional<Map<String, @Nullable Object>> write() {
    if (!addBall(graph.boundary())) {
      return Optional.empty();
    }
    BitSet withLogicals = labelComponents();
    for (int edge = 0; edge < graph.faults(); edge++) {
      int centre = graph.first(edge);
      boolean isLeft = !deleted.get(centre) && !deleted.get(graph.second(edge));
      if (isLeft
          && withLogicals.get(centre)
          && !graph.signatures().isZero(edge)
          && !addBall(centre)) {
        return Optional.empty();
      }
    }
    return labelComponents().isEmpty()
        ? Optional.of(Json.object("balls", balls, "labels", labels))
        : Optional.empty();
  }

  private boolean addBall(int centre) {
    Workers.checkInterrupt();
    boolean isFree = label(centre, (bound - 1) / 2) >= bound;
    int[] nodes = reached.toArray();
    balls.add(
        Json.object(
            "nodes", nodes,
            "depths", Arrays.stream(nodes).map(node -> depths[node]).toArray(),
            "labels", Arrays.stream(nodes).mapToLong(node -> labels[node]).toArray()));
    Arrays.stream(nodes).forEach(node -> depths[node] = UNSEEN);
    deleted.set(centre);
    return isFree;
  }

  /** Labels all that is left, and returns the nodes of the components that have a logical. */
  private BitSet labelComponents() {
    BitSet withLogicals = new BitSet();
    for (int node = 0; node < depths.length; node++) {
      if (deleted.get(node)) {
        labels[node] = 0;
      } else if (depths[node] == UNSEEN && label(node, depths.length) < Integer.MAX_VALUE) {
        Arrays.stream(reached.toArray()).forEach(withLogicals::set);
      }
    }
    Arrays.fill(depths, UNSEEN);
    return withLogicals;
  }

  /**
   * Labels nodes breadth first, and returns the length of the shortest walk from the centre and
   * back over an edge that disagrees.
   */
  private int label(int centre, int radius) {
    reached.clear();
    reached.add(centre);
    depths[centre] = 0;
    labels[centre] = 0;
    int shortest = Integer.MAX_VALUE;
    for (int i = 0; i < reached.size(); i++) {
      int node = reached.get(i);
      for (int arc = adjacency.starts[node]; arc < adjacency.starts[node + 1]; arc++) {
        int next = adjacency.targets[arc];
        long label = labels[node] ^ graph.signatures().low(adjacency.edges[arc]);
        if (depths[next] != UNSEEN && labels[next] != label) {
          shortest = Math.min(shortest, depths[node] + depths[next] + 1);
        } else if (depths[next] == UNSEEN && depths[node] < radius && !deleted.get(next)) {
          depths[next] = depths[node] + 1;
          labels[next] = label;
          reached.add(next);
        }
      }
    }
    return shortest;
  }
}
