package org.cellulate.distance.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cellulate.code.homology.Adjacency;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.code.homology.Graph;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Workers;

/**
 * Relaxes errors to cliques: each is replaced by an edge between every two of its nodes.
 *
 * <p>Each node of the error gets a <em>label</em>, a set of observables, such that the labels sum
 * to those that the error flips. A new edge flips the sum of the labels of its ends. A logical then
 * holds a logical cycle that passes each error at most once, so the distance cannot rise. Any
 * labels will do for that. Those of short paths between the nodes add no small logical cycles.
 */
final class Cliques {
  /** How many nodes are searched for the paths between the nodes of one error. */
  private static final int MOST_NODES = 300;

  /**
   * One relaxed error.
   *
   * @param labels for each node, errors that together flip its label
   */
  record Clique(int[] nodes, int[][] labels) {}

  final List<Clique> all = new ArrayList<>();
  private final Hypergraph errors;
  private final int[] edges;
  private final Graph graph;
  private final Adjacency adjacency;

  Cliques(Hypergraph errors, int[] edges, int[] relaxed) {
    this.errors = errors;
    this.edges = edges;
    graph = Graph.ofRows(errors.detectors(), edges);
    adjacency = graph.adjacency();
    for (int error : relaxed) {
      Workers.checkInterrupt();
      all.add(relax(error));
    }
  }

  /** Returns the graph of the hypergraph's own edges and then those of the cliques. */
  FaultGraph graph() {
    IntList ends = new IntList();
    ends.add(graph.ends(), 0, graph.ends().length);
    SparseMatrix.Builder terms = SparseMatrix.builder(errors.size());
    Arrays.stream(edges).forEach(edge -> terms.add(edge).endRow());
    for (Clique clique : all) {
      for (int i = 0; i < clique.nodes.length; i++) {
        for (int j = 0; j < i; j++) {
          ends.add(clique.nodes[j]);
          ends.add(clique.nodes[i]);
          terms.addRow(IntList.sum(clique.labels[i], clique.labels[j]));
        }
      }
    }
    return FaultGraph.of(
        new Graph(graph.boundary(), ends.toArray()), errors.signatures().sums(terms.build()));
  }

  private Clique relax(int error) {
    int[] nodes = errors.detectors().row(error);
    if (nodes.length % 2 == 1) {
      nodes = Arrays.copyOf(nodes, nodes.length + 1);
      nodes[nodes.length - 1] = graph.boundary();
    }
    int last = nodes.length - 1;
    Map<Integer, int[]> paths = pathsFromFirst(Arrays.copyOf(nodes, last));
    int[][] labels = new int[nodes.length][];
    labels[last] = new int[] {error};
    for (int i = 0; i < last; i++) {
      labels[i] = paths.getOrDefault(nodes[i], new int[0]);
      labels[last] = IntList.sum(labels[last], labels[i]);
    }
    return new Clique(nodes, labels);
  }

  /** Returns the errors of shortest paths that avoid the boundary, by the node where they end. */
  private Map<Integer, int[]> pathsFromFirst(int[] nodes) {
    Map<Integer, int[]> paths = new HashMap<>(Map.of(nodes[0], new int[0]));
    IntList queue = new IntList();
    queue.add(nodes[0]);
    int missing = nodes.length - 1;
    for (int i = 0; i < queue.size() && missing > 0 && queue.size() < MOST_NODES; i++) {
      int node = queue.get(i);
      for (int arc = adjacency.starts[node]; arc < adjacency.starts[node + 1]; arc++) {
        int next = adjacency.targets[arc];
        if (next != graph.boundary() && !paths.containsKey(next)) {
          int[] step = {edges[adjacency.edges[arc]]};
          paths.put(next, IntList.sum(Objects.requireNonNull(paths.get(node)), step));
          queue.add(next);
          missing -= Arrays.binarySearch(nodes, next) >= 0 ? 1 : 0;
        }
      }
    }
    return paths;
  }
}
