package org.cellulate.code.homology;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.UnionFind;

/**
 * The logical classes of a graphlike code, found without matrices by a tree-cotree decomposition.
 *
 * <p>A breadth-first forest spans the dual graph, and a second forest spans the graph among the
 * other edges. The k edges left over each close one cycle in either forest, and those pairs are a
 * symplectic basis. The second forest takes the edges with the longest dual loops first, so the
 * dual cycles are the shortest basis through the root (Erickson and Whittlesey's greedy loops).
 */
public final class TreeCotree {
  private final Graph graph;
  private final Graph dual;
  private final Forest dualForest;
  private final BitSet inForest = new BitSet();
  private final int[] leftOver;

  public TreeCotree(Graph graph, Graph dual) {
    this(graph, dual, false);
  }

  /** Of edges with equally long loops, the second forest takes the lower or the higher first. */
  public TreeCotree(Graph graph, Graph dual, boolean lowerFirst) {
    this.graph = graph;
    this.dual = dual;
    dualForest = new Forest(dual, edge -> true);
    UnionFind pieces = new UnionFind(graph.nodes());
    IntList unused = new IntList();
    for (int edge : longestLoopsFirst(lowerFirst)) {
      if (pieces.union(graph.ends()[2 * edge], graph.ends()[2 * edge + 1])) {
        inForest.set(edge);
      } else {
        unused.add(edge);
      }
    }
    leftOver = new int[unused.size()];
    Arrays.setAll(leftOver, i -> unused.get(unused.size() - 1 - i));
  }

  /** Sorts the edges outside the dual forest by counting. */
  private int[] longestLoopsFirst(boolean lowerFirst) {
    int[] lengths = new int[dual.edges()];
    int longest = 0;
    for (int edge = 0; edge < lengths.length; edge++) {
      lengths[edge] = dualForest.loopLength(edge);
      longest = Math.max(longest, lengths[edge]);
    }
    for (int edge : dualForest.parentEdge) {
      if (edge >= 0) {
        lengths[edge] = 0;
      }
    }
    int[] atLeast = new int[longest + 2];
    for (int length : lengths) {
      atLeast[length]++;
    }
    for (int length = longest; length > 0; length--) {
      atLeast[length] += atLeast[length + 1];
    }
    int[] sorted = new int[atLeast[1]];
    for (int i = 0; i < lengths.length; i++) {
      int edge = lowerFirst ? lengths.length - 1 - i : i;
      if (lengths[edge] > 0) {
        sorted[--atLeast[lengths[edge]]] = edge;
      }
    }
    return sorted;
  }

  /** Says whether an edge is in the forest of the graph, which no dual cycle crosses. */
  public boolean isInForest(int edge) {
    return inForest.get(edge);
  }

  /** Returns how far a node of the dual graph is from its root. */
  public int dualDepth(int node) {
    return dualForest.depth[node];
  }

  /** Returns signatures whose observable i is dual cycle i, in linear time for any k. */
  public Signatures signatures() {
    Signatures signatures = new Signatures(dual.edges(), leftOver.length);
    Signatures excess = new Signatures(dual.nodes(), leftOver.length);
    for (int i = 0; i < leftOver.length; i++) {
      signatures.addObservable(leftOver[i], i);
      excess.addObservable(dual.ends()[2 * leftOver[i]], i);
      excess.addObservable(dual.ends()[2 * leftOver[i] + 1], i);
    }
    // Each dual node hands its excess to its parent, so that every check sums to zero.
    for (int i = dual.nodes() - 1; i >= 0; i--) {
      int node = dualForest.order[i];
      if (!excess.isZero(node)) {
        int edge = dualForest.parentEdge[node];
        signatures.add(edge, excess.low(node), excess.high(node));
        excess.add(dual.across(edge, node), excess.low(node), excess.high(node));
      }
    }
    return signatures;
  }

  /** Returns k cycles of the graph. Cycle i crosses dual cycle i once, and no other. */
  List<int[]> cycles() {
    Forest forest = new Forest(graph, inForest::get);
    return Arrays.stream(leftOver).mapToObj(forest::cycle).toList();
  }

  /** Returns k cycles of the dual graph, which are short. */
  public List<int[]> dualCycles() {
    return Arrays.stream(leftOver).mapToObj(dualForest::cycle).toList();
  }
}
