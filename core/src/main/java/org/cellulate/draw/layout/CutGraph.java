package org.cellulate.draw.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.code.homology.Graph;
import org.cellulate.code.homology.TreeCotree;
import org.cellulate.internal.support.IntList;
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
    List<BitSet> cuts =
        graph
            .farthestFirst(graph.split(lastFace))
            .limit(slit ? 1 : 1 + WORK / surface.edges())
            .mapToObj(root -> graph.cutFrom(root))
            .toList();
    return Collections.min(
        cuts, Comparator.comparingLong(graph::branchPoints).thenComparing(BitSet::cardinality));
  }

  /** The fewer branch points a cut has, the fewer sides its polygon has. */
  private long branchPoints(BitSet cut) {
    return Arrays.stream(degrees(surface, cut)).filter(degree -> degree > 2).count();
  }

  private BitSet cutFrom(int... roots) {
    TreeCotree split = split(roots);
    BitSet cut = new BitSet();
    IntStream.range(0, surface.edges()).filter(edge -> !split.isInForest(edge)).forEach(cut::set);
    int[] degrees = degrees(surface, cut);
    if (slit) {
      // With two ends too many, these never count as dead ends.
      degrees[roots[0]] += 2;
      degrees[farthestFirst(split).findFirst().orElseThrow()] += 2;
    }
    prune(degrees, cut);
    return cut;
  }

  private int across(int edge, int vertex) {
    return surface.tail(edge) + surface.head(edge) - vertex;
  }

  /** Splits the edges, with shortest paths from the roots for the tree of the vertices. */
  private TreeCotree split(int[] roots) {
    BitSet isRoot = new BitSet();
    Arrays.stream(roots).forEach(isRoot::set);
    int[] vertices = new int[2 * surface.edges()];
    int[] faces = new int[vertices.length];
    for (int end = 0; end < vertices.length; end++) {
      int edge = end / 2;
      int vertex = end % 2 == 0 ? surface.tail(edge) : surface.head(edge);
      vertices[end] = isRoot.get(vertex) ? surface.vertices() : vertex;
      int side = surface.side(edge);
      faces[end] = surface.face(end % 2 == 0 || boundary.get(edge) ? side : surface.twin(side));
    }
    return new TreeCotree(
        new Graph(surface.faces(), faces),
        new Graph(surface.vertices(), vertices),
        /* lowerFirst= */ true);
  }

  private IntStream farthestFirst(TreeCotree split) {
    return IntStream.range(0, surface.vertices())
        .boxed()
        .sorted(Comparator.comparingInt(vertex -> -split.dualDepth(vertex)))
        .mapToInt(Integer::intValue);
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
