package org.cellulate.operate.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.internal.support.IntList;

/** A graph that gains edges, and is small enough to search from each of its vertices. */
final class SmallGraph {
  /** The ways from one vertex: the last edge to each other one, and its distance, or -1. */
  private record Tree(int[] edgeTo, int[] distances) {}

  private final List<IntList> edgesAt = new ArrayList<>();
  private final List<int[]> ends = new ArrayList<>();

  SmallGraph(int vertices) {
    IntStream.range(0, vertices).forEach(unused -> edgesAt.add(new IntList(4)));
  }

  /** Joins two vertices, and returns the edge. */
  int add(int from, int to) {
    edgesAt.get(from).add(edges());
    edgesAt.get(to).add(edges());
    ends.add(new int[] {from, to});
    return edges() - 1;
  }

  int edges() {
    return ends.size();
  }

  int degree(int vertex) {
    return edgesAt.get(vertex).size();
  }

  int[] edgesAt(int vertex) {
    return edgesAt.get(vertex).toArray();
  }

  /** Returns an edge between two vertices, or -1. */
  int edgeBetween(int from, int to) {
    return Arrays.stream(edgesAt(from))
        .filter(edge -> across(edge, from) == to)
        .findFirst()
        .orElse(-1);
  }

  private int across(int edge, int vertex) {
    return ends.get(edge)[0] ^ ends.get(edge)[1] ^ vertex;
  }

  private Tree treeFrom(int root) {
    Tree tree = new Tree(new int[edgesAt.size()], new int[edgesAt.size()]);
    Arrays.fill(tree.distances, -1);
    tree.distances[root] = 0;
    IntList queue = new IntList();
    queue.add(root);
    for (int next = 0; next < queue.size(); next++) {
      int vertex = queue.get(next);
      for (int edge : edgesAt(vertex)) {
        int far = across(edge, vertex);
        if (tree.distances[far] < 0) {
          tree.distances[far] = tree.distances[vertex] + 1;
          tree.edgeTo[far] = edge;
          queue.add(far);
        }
      }
    }
    return tree;
  }

  private int[] pathTo(int vertex, Tree tree) {
    int[] path = new int[tree.distances[vertex]];
    for (int i = 0, at = vertex; i < path.length; at = across(path[i++], at)) {
      path[i] = tree.edgeTo[at];
    }
    return path;
  }

  /** Returns each vertex's distance from one, or -1. */
  int[] distances(int from) {
    return treeFrom(from).distances;
  }

  BitSet reached(int from) {
    int[] distances = distances(from);
    return Span.bits(IntStream.range(0, distances.length).filter(v -> distances[v] >= 0).toArray());
  }

  /** Returns the vertices that a cut parts from vertex 0, in a connected graph. */
  BitSet sideOf(BitSet cut) {
    Tree tree = treeFrom(0);
    return Span.bits(
        IntStream.range(0, edgesAt.size())
            .filter(v -> Arrays.stream(pathTo(v, tree)).filter(cut::get).count() % 2 == 1)
            .toArray());
  }

  /**
   * Returns cycles of a connected graph, the shortest first, among which is a shortest basis: those
   * that one edge closes in a breadth-first tree.
   */
  List<int[]> shortCycles() {
    Set<BitSet> cycles = new LinkedHashSet<>();
    for (int root = 0; root < edgesAt.size(); root++) {
      Tree tree = treeFrom(root);
      for (int edge = 0; edge < edges(); edge++) {
        int[] both = ends.get(edge);
        cycles.add(
            Span.bits(IntList.sum(pathTo(both[0], tree), pathTo(both[1], tree), new int[] {edge})));
      }
    }
    return cycles.stream()
        .map(cycle -> cycle.stream().toArray())
        .sorted(Comparator.comparingInt(cycle -> cycle.length))
        .toList();
  }

  /** Joins a cycle's vertex of the fewest edges to the one that is farthest from it. */
  void addChord(int[] cycle) {
    List<Integer> vertices =
        Arrays.stream(cycle).flatMap(e -> Arrays.stream(ends.get(e))).boxed().toList();
    int from = Collections.min(vertices, Comparator.comparingInt(this::degree));
    int[] distances = distances(from);
    Comparator<Integer> farthest = Comparator.comparingInt(vertex -> -distances[vertex]);
    add(from, Collections.min(vertices, farthest.thenComparingInt(this::degree)));
  }
}
