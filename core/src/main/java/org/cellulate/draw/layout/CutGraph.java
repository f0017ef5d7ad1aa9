package org.cellulate.draw.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.UnionFind;
import org.cellulate.surface.Surface;

/**
 * Edges along which a connected surface with at most one boundary circle opens into a disc: the
 * greedy system of loops of Erickson and Whittlesey (2005), without its dead ends.
 */
final class CutGraph {
  /** How many roots to try, times the number of edges. */
  private static final int WORK = 20_000;

  private final Surface surface;
  private final boolean slit;
  private final IntList[] edgesAt;
  private final BitSet boundary = new BitSet();

  private CutGraph(Surface surface, boolean slit) {
    this.surface = surface;
    this.slit = slit;
    edgesAt = new IntList[surface.vertices()];
    Arrays.setAll(edgesAt, vertex -> new IntList(4));
    for (int edge = 0; edge < surface.edges(); edge++) {
      edgesAt[surface.tail(edge)].add(edge);
      edgesAt[surface.head(edge)].add(edge);
      boundary.set(edge, surface.isBoundary(edge));
    }
  }

  /**
   * Returns the cut with the boundary, which for a sphere is empty. If {@code slit}, the path to
   * the farthest vertex is cut as well, so that a tube unrolls.
   */
  static BitSet of(Surface surface, boolean slit) {
    CutGraph graph = new CutGraph(surface, slit);
    if (!graph.boundary.isEmpty()) {
      return graph.cutFrom(
          graph.boundary.stream()
              .flatMap(edge -> IntStream.of(surface.tail(edge), surface.head(edge)))
              .toArray());
    }
    // Of equal cuts the first wins. It is far from the last face, so a capped hole is mid-picture.
    int[] lastFace =
        IntStream.range(surface.start(surface.faces() - 1), surface.sides())
            .map(surface::vertex)
            .toArray();
    int[] depths = graph.growTree(lastFace, new BitSet());
    List<BitSet> cuts =
        IntStream.range(0, depths.length)
            .boxed()
            .sorted(Comparator.comparingInt(vertex -> -depths[vertex]))
            .limit(slit ? 1 : 1 + WORK / surface.edges())
            .map(root -> graph.cutFrom(root))
            .toList();
    return Collections.min(
        cuts, Comparator.comparingLong(graph::branchPoints).thenComparing(BitSet::cardinality));
  }

  /** The fewer branch points a cut has, the fewer sides its polygon has. */
  private long branchPoints(BitSet cut) {
    return Arrays.stream(degrees(surface, cut)).filter(degree -> degree > 2).count();
  }

  private BitSet cutFrom(int... roots) {
    BitSet cut = (BitSet) boundary.clone();
    int[] depths = growTree(roots, cut);
    keepShortLoops(depths, cut);
    int[] degrees = degrees(surface, cut);
    if (slit) {
      // With two ends too many, these never count as dead ends.
      degrees[roots[0]] += 2;
      degrees[
              IntStream.range(0, depths.length)
                  .reduce((a, b) -> depths[b] > depths[a] ? b : a)
                  .orElseThrow()] +=
          2;
    }
    prune(degrees, cut);
    return cut;
  }

  private int across(int edge, int vertex) {
    return surface.tail(edge) + surface.head(edge) - vertex;
  }

  /**
   * Adds shortest paths from the roots to {@code tree}, and returns each depth, counting from 1.
   */
  private int[] growTree(int[] roots, BitSet tree) {
    int[] depths = new int[surface.vertices()];
    IntList queue = new IntList();
    for (int root : roots) {
      depths[root] = 1;
      queue.add(root);
    }
    for (int i = 0; i < queue.size(); i++) {
      int vertex = queue.get(i);
      for (int edge : edgesAt[vertex].toArray()) {
        int next = across(edge, vertex);
        if (depths[next] == 0) {
          depths[next] = depths[vertex] + 1;
          tree.set(edge);
          queue.add(next);
        }
      }
    }
    return depths;
  }

  /** Glues the faces across the edges that close the longest loops, and cuts the rest. */
  private void keepShortLoops(int[] depths, BitSet cut) {
    UnionFind glued = new UnionFind(surface.faces());
    List<Integer> longestFirst =
        IntStream.range(0, surface.edges())
            .filter(edge -> !cut.get(edge))
            .boxed()
            .sorted(
                Comparator.comparingInt(e -> -depths[surface.tail(e)] - depths[surface.head(e)]))
            .toList();
    for (int edge : longestFirst) {
      int side = surface.side(edge);
      cut.set(edge, !glued.union(surface.face(side), surface.face(surface.twin(side))));
    }
  }

  private void prune(int[] degrees, BitSet cut) {
    for (int leaf = 0; leaf < degrees.length; leaf++) {
      int vertex = leaf;
      while (degrees[vertex] == 1) {
        int edge =
            Arrays.stream(edgesAt[vertex].toArray()).filter(cut::get).findFirst().orElseThrow();
        cut.clear(edge);
        degrees[vertex]--;
        vertex = across(edge, vertex);
        degrees[vertex]--;
      }
    }
  }

  /** Returns how many ends of {@code edges} each vertex has. */
  static int[] degrees(Surface surface, BitSet edges) {
    int[] degrees = new int[surface.vertices()];
    for (int edge : edges.stream().toArray()) {
      degrees[surface.tail(edge)]++;
      degrees[surface.head(edge)]++;
    }
    return degrees;
  }
}
