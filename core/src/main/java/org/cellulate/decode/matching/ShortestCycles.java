package org.cellulate.decode.matching;

import java.util.Arrays;
import java.util.BitSet;
import org.cellulate.decode.blossom.EventQueue;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;

/**
 * For all the observables that lie on no boundary at once, the shortest closed walk through a node
 * that flips each. It serves one thread.
 *
 * <p>Such a walk is two shortest paths from the node and an edge between their ends. So one search
 * by Dijkstra's algorithm finds them all, and need only go half as far as the longest that is
 * wanted. No walk passes the boundary.
 */
final class ShortestCycles {
  private static final long UNSETTLED = -1;

  private final DecodingGraph graph;

  /** A row for each node, listing its edges, and the node across each entry. */
  private final SparseMatrix edgesAt;

  private final int[] across;

  /** A row for each edge, listing those of its observables that lie on no boundary. */
  private final SparseMatrix observablesOf;

  private final EventQueue queue;
  private final long[] distances;

  /** For each node, the shortest way that is known: its length, last node and last edge. */
  private final long[] tentative;

  private final int[] parents;
  private final int[] parentEdges;

  /** For each settled node, the observables that its path flips, as a row of words. */
  private final long[] flips;

  private final int words;
  private final long[] cycleFlips;

  ShortestCycles(DecodingGraph graph, ObservableEdges observables) {
    this.graph = graph;
    int nodes = graph.detectors();
    SparseMatrix.Builder ends = SparseMatrix.builder(nodes);
    for (int edge = 0; edge < graph.edges.count(); edge++) {
      ends.addRow(
          graph.isToBoundary(edge)
              ? new int[0]
              : new int[] {graph.first(edge), graph.second(edge)});
    }
    edgesAt = ends.build().transpose();
    across = new int[2 * graph.edges.count()];
    for (int node = 0; node < nodes; node++) {
      for (int one = edgesAt.start(node); one < edgesAt.end(node); one++) {
        across[one] = graph.first(edgesAt.column(one)) + graph.second(edgesAt.column(one)) - node;
      }
    }
    SparseMatrix.Builder rows = SparseMatrix.builder(graph.edges.count());
    for (int row = 0; row < observables.edgesOf.rows(); row++) {
      rows.addRow(observables.onCycles.get(row) ? observables.edgesOf.row(row) : new int[0]);
    }
    observablesOf = rows.build().transpose();
    words = Math.max(1, observables.onCycles.toLongArray().length);
    Limits.requireMemory(
        "finding the gaps of " + Words.count(observables.onCycles.cardinality(), "observable"),
        (double) nodes * words * Long.BYTES);
    flips = new long[Math.multiplyExact(nodes, words)];
    cycleFlips = new long[words];
    queue = new EventQueue(nodes);
    distances = new long[nodes];
    tentative = new long[nodes];
    parents = new int[nodes];
    parentEdges = new int[nodes];
  }

  /** Returns nodes of which every cycle that flips one of those observables has at least one. */
  int[] roots() {
    BitSet roots = new BitSet();
    for (int edge = 0; edge < observablesOf.rows(); edge++) {
      if (observablesOf.weight(edge) > 0
          && !graph.isToBoundary(edge)
          && !roots.get(graph.second(edge))) {
        roots.set(graph.first(edge));
      }
    }
    return roots.stream().toArray();
  }

  /**
   * Lowers each observable's entry in {@code shortest} to the length of its shortest walk through
   * {@code root}, given each edge's length. The entries of other observables must be zero.
   */
  void search(int root, int[] lengths, long[] shortest) {
    long limit = Arrays.stream(shortest).max().orElse(0);
    Arrays.fill(distances, UNSETTLED);
    Arrays.fill(tentative, Long.MAX_VALUE);
    Arrays.fill(flips, root * words, (root + 1) * words, 0);
    queue.restart();
    long start = queue.clock();
    for (int node = root; node != EventQueue.NONE; node = queue.next()) {
      long distance = queue.clock() - start;
      if (2 * distance >= limit) {
        return;
      }
      distances[node] = distance;
      if (node != root) {
        System.arraycopy(flips, parents[node] * words, flips, node * words, words);
        flip(parentEdges[node], flips, node * words);
      }
      for (int one = edgesAt.start(node); one < edgesAt.end(node); one++) {
        int edge = edgesAt.column(one);
        int other = across[one];
        long length = distance + lengths[edge];
        if (distances[other] != UNSETTLED) {
          if (length + distances[other] < limit) {
            close(node, edge, other, length + distances[other], shortest);
          }
        } else if (length < tentative[other]) {
          tentative[other] = length;
          parents[other] = node;
          parentEdges[other] = edge;
          queue.schedule(other, lengths[edge]);
        }
      }
    }
  }

  private void close(int node, int edge, int other, long length, long[] shortest) {
    for (int word = 0; word < words; word++) {
      cycleFlips[word] = flips[node * words + word] ^ flips[other * words + word];
    }
    flip(edge, cycleFlips, 0);
    for (int word = 0; word < words; word++) {
      for (long bits = cycleFlips[word]; bits != 0; bits &= bits - 1) {
        int observable = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        shortest[observable] = Math.min(shortest[observable], length);
      }
    }
  }

  private void flip(int edge, long[] row, int from) {
    for (int one = observablesOf.start(edge); one < observablesOf.end(edge); one++) {
      row[from + observablesOf.column(one) / Long.SIZE] ^= 1L << observablesOf.column(one);
    }
  }
}
