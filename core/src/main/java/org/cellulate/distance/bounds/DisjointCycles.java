package org.cellulate.distance.bounds;

import java.util.Arrays;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cellulate.code.homology.Graph;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;

/**
 * Takes edge-disjoint cycles out of a graph greedily, the shortest first, whose signature is not
 * zero. Each costs a few breadth-first searches to half its length.
 */
final class DisjointCycles {
  private final Graph graph;
  private final long[] signatures;
  private final SparseMatrix edgesOfNode;

  /** The signature of the cycle that took each edge, or zero. */
  final long[] takenBy;

  /** How many cycles have each signature. */
  final Map<Long, Integer> counts = new TreeMap<>();

  private final IntList queue = new IntList();
  private final int[] depth;
  private final int[] parentEdge;
  private final long[] route;

  DisjointCycles(Graph graph, long[] signatures) {
    this.graph = graph;
    this.signatures = signatures;
    SparseMatrix.Builder nodesOfEdge = SparseMatrix.builder(graph.nodes());
    for (int edge = 0; edge < graph.edges(); edge++) {
      int first = graph.ends()[2 * edge];
      int second = graph.across(edge, first);
      nodesOfEdge.addRow(first == second ? new int[] {first} : new int[] {first, second});
    }
    edgesOfNode = nodesOfEdge.build().transpose();
    takenBy = new long[graph.edges()];
    depth = new int[graph.nodes()];
    Arrays.fill(depth, -1);
    parentEdge = new int[graph.nodes()];
    route = new long[graph.nodes()];
  }

  /** Takes cycles until none is left. Those taken before the deadline stand. */
  void takeAll(Deadline deadline) {
    // Each entry is a node, after a length that no cycle through it is below.
    PriorityQueue<Long> starts = new PriorityQueue<>();
    IntStream.range(0, graph.edges())
        .filter(edge -> signatures[edge] != 0)
        .mapToLong(edge -> graph.ends()[2 * edge])
        .distinct()
        .forEach(starts::add);
    // The first length seen counts as short, which saves a search from every start on a lattice.
    long shortEnough = 0;
    while (!starts.isEmpty()) {
      deadline.check();
      long entry = starts.remove();
      int closing = search((int) entry);
      if (closing >= 0) {
        long length = length(closing);
        shortEnough = shortEnough == 0 ? length : Math.max(shortEnough, entry >> Integer.SIZE);
        if (length <= shortEnough) {
          take(closing);
        }
        starts.add(length << Integer.SIZE | (int) entry);
      }
    }
  }

  /** Returns the edge that closes a shortest walk from {@code start} with a signature, or -1. */
  private int search(int start) {
    while (!queue.isEmpty()) {
      depth[queue.removeLast()] = -1;
    }
    queue.add(start);
    depth[start] = 0;
    route[start] = 0;
    int best = -1;
    for (int place = 0; place < queue.size(); place++) {
      int node = queue.get(place);
      if (best >= 0 && length(best) <= 2 * depth[node] + 1) {
        break;
      }
      for (int one = edgesOfNode.start(node); one < edgesOfNode.end(node); one++) {
        int edge = edgesOfNode.column(one);
        int far = graph.across(edge, node);
        if (takenBy[edge] != 0) {
          continue;
        }
        if (depth[far] < 0) {
          depth[far] = depth[node] + 1;
          parentEdge[far] = edge;
          route[far] = route[node] ^ signatures[edge];
          queue.add(far);
        } else if (signature(edge) != 0 && (best < 0 || length(edge) < length(best))) {
          best = edge;
        }
      }
    }
    return best;
  }

  private int length(int closing) {
    return depth[graph.ends()[2 * closing]] + depth[graph.ends()[2 * closing + 1]] + 1;
  }

  private long signature(int closing) {
    int first = graph.ends()[2 * closing];
    return route[first] ^ route[graph.across(closing, first)] ^ signatures[closing];
  }

  private void take(int closing) {
    long signature = signature(closing);
    counts.merge(signature, 1, Integer::sum);
    takenBy[closing] = signature;
    for (int end = 2 * closing; end <= 2 * closing + 1; end++) {
      // The part that the two routes share is taken twice, which gives it back.
      for (int node = graph.ends()[end]; depth[node] > 0; ) {
        takenBy[parentEdge[node]] ^= signature;
        node = graph.across(parentEdge[node], node);
      }
    }
  }
}
