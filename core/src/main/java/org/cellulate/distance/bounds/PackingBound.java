package org.cellulate.distance.bounds;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cellulate.code.homology.DisjointCycles;
import org.cellulate.code.homology.Graph;
import org.cellulate.gf2.algebra.Incidence;
import org.cellulate.gf2.algebra.Metric;
import org.cellulate.gf2.algebra.Packed;
import org.cellulate.gf2.algebra.Sector;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.internal.support.UnionFind;
import org.cellulate.internal.support.Workers;

/**
 * Bounds a sector whose stabilizers are the nodes of a graph, as the membranes of the 3D toric code
 * are. The logicals of the other type are then cycles.
 *
 * <p>Every logical here overlaps some class of any basis of those cycles oddly. If each class of a
 * basis has m cycles that share no edge, the logical meets them all, and so weighs at least m.
 */
final class PackingBound {
  private PackingBound() {}

  static boolean appliesTo(Sector sector) {
    return sector.metric() == Metric.BITS
        && sector.dimension() <= Long.SIZE
        && Incidence.ends(sector.stabilizers()) != null;
  }

  /** Returns a lower bound, and offers the logicals that are the most likely to meet it. */
  static int find(Sector sector, LightestLogical lightest, Deadline deadline) {
    int k = sector.dimension();
    long[] signatures = new long[sector.columns()];
    List<int[]> logicals = sector.logicals(k);
    for (int i = 0; i < k; i++) {
      for (int edge : logicals.get(i)) {
        signatures[edge] |= 1L << i;
      }
    }
    Graph graph = Graph.of(sector.stabilizers());
    DisjointCycles cycles = new DisjointCycles(graph, signatures);
    deadline.share(0.75, share -> cycles.takeAll(share::check));

    List<Map.Entry<Long, Integer>> classes = new ArrayList<>(cycles.counts.entrySet());
    classes.sort(Map.Entry.comparingByValue(Comparator.reverseOrder()));
    Span span = new Span(k);
    List<long[]> basis = new ArrayList<>();
    for (Map.Entry<Long, Integer> found : classes) {
      if (span.add(new long[] {found.getKey()})) {
        basis.add(new long[] {found.getKey(), 1L << basis.size()});
        if (basis.size() == k) {
          lightest.offer(cut(graph, signatures, cycles.takenBy, crossingOnlyTheLast(basis)));
          return found.getValue();
        }
      }
    }
    return 1;
  }

  /**
   * Returns which logicals sum to the one that overlaps the last class oddly and the others evenly.
   * Each row is a class and then a row of the identity, so elimination inverts the basis.
   */
  private static long crossingOnlyTheLast(List<long[]> basis) {
    int k = basis.size();
    long[][] rows = basis.toArray(long[][]::new);
    Packed.eliminate(rows, k, IntStream.range(0, k).toArray(), Workers::checkInterrupt);
    long sum = 0;
    for (int i = 0; i < k; i++) {
      sum |= (rows[i][1] >>> (k - 1) & 1) << i;
    }
    return sum;
  }

  /**
   * Returns the form of a logical that avoids a spanning forest. One that meets the bound lies only
   * on the cycles that it must cross, so the forest takes all other edges first.
   */
  private static int[] cut(Graph graph, long[] signatures, long[] takenBy, long logical) {
    // Node v of the graph is 2v and 2v + 1 in its double cover.
    UnionFind cover = new UnionFind(2 * graph.nodes());
    BitSet cut = new BitSet();
    for (int crossed = 0; crossed < 2; crossed++) {
      for (int edge = 0; edge < graph.edges(); edge++) {
        if (Long.bitCount(takenBy[edge] & logical) % 2 == crossed) {
          int first = 2 * graph.ends()[2 * edge];
          int second =
              2 * graph.ends()[2 * edge + 1] + Long.bitCount(signatures[edge] & logical) % 2;
          if (cover.find(first) == cover.find(second ^ 1)) {
            cut.set(edge);
          } else {
            cover.union(first, second);
            cover.union(first ^ 1, second ^ 1);
          }
        }
      }
    }
    return cut.stream().toArray();
  }
}
