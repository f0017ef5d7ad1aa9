package org.cellulate.decode.matching;

import java.util.Arrays;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;

/**
 * Finds the lightest {@link Hyperedges} whose decompositions hold each of some edges just once, for
 * one thread.
 *
 * <p>Edges that could share an error form a <em>cluster</em>, which is nearly always tiny. Each
 * cluster is solved exactly, by dynamic programming over the subsets of its edges. A large one is
 * cut into pieces first.
 */
final class HyperedgeCover {
  private static final int MOST_EDGES = 14;
  private static final int ABSENT = -2;
  private static final int UNCOVERED = -1;

  private final Hyperedges hyperedges;

  /**
   * For each edge, its place in the cluster, or {@link #UNCOVERED} if it waits for one, or {@link
   * #ABSENT}.
   */
  private final int[] place;

  private final int[] cluster = new int[MOST_EDGES];
  private int size;

  /**
   * The hyperedges that lie within the cluster, in order of their first edge, and their subsets.
   */
  private final IntList options = new IntList();

  private final IntList subsets = new IntList();
  private final int[] optionStarts = new int[MOST_EDGES + 1];

  /** For each subset that is solved, its least weight and the option that covers its first edge. */
  private final double[] least = new double[1 << MOST_EDGES];

  private final int[] choice = new int[1 << MOST_EDGES];
  private final IntList solved = new IntList();

  HyperedgeCover(Hyperedges hyperedges) {
    this.hyperedges = hyperedges;
    place = new int[hyperedges.decompositionsOn.rows()];
    Arrays.fill(place, ABSENT);
    Arrays.fill(least, 1, least.length, Double.NaN);
  }

  /** Adds to {@code chosen} a cover of {@code edges}. An edge listed twice cancels. */
  void cover(IntList edges, IntList chosen) {
    for (int i = 0; i < edges.size(); i++) {
      place[edges.get(i)] = place[edges.get(i)] == ABSENT ? UNCOVERED : ABSENT;
    }
    for (int i = 0; i < edges.size(); i++) {
      if (place[edges.get(i)] == UNCOVERED) {
        gatherCluster(edges.get(i));
        solveCluster(chosen);
      }
    }
  }

  private void gatherCluster(int seed) {
    options.clear();
    subsets.clear();
    size = 0;
    admit(seed);
    SparseMatrix decompositionsOn = hyperedges.decompositionsOn;
    for (int at = 0; at < size; at++) {
      for (int one = decompositionsOn.start(cluster[at]);
          one < decompositionsOn.end(cluster[at]);
          one++) {
        int decomposition = decompositionsOn.column(one);
        int subset = subsetOf(decomposition);
        if (Integer.numberOfTrailingZeros(subset) == at) {
          options.add(hyperedges.of(decomposition));
          subsets.add(subset);
        }
      }
      optionStarts[at + 1] = options.size();
    }
  }

  /**
   * Admits a decomposition's edges and returns their subset, or zero if one is absent or has no
   * room.
   */
  private int subsetOf(int decomposition) {
    SparseMatrix edgesOf = hyperedges.edgesOf;
    int needed = size;
    for (int one = edgesOf.start(decomposition); one < edgesOf.end(decomposition); one++) {
      int at = place[edgesOf.column(one)];
      if (at == ABSENT || (at == UNCOVERED && ++needed > MOST_EDGES)) {
        return 0;
      }
    }
    int subset = 0;
    for (int one = edgesOf.start(decomposition); one < edgesOf.end(decomposition); one++) {
      if (place[edgesOf.column(one)] == UNCOVERED) {
        admit(edgesOf.column(one));
      }
      subset |= 1 << place[edgesOf.column(one)];
    }
    return subset;
  }

  private void admit(int edge) {
    place[edge] = size;
    cluster[size++] = edge;
  }

  private void solveCluster(IntList chosen) {
    int all = (1 << size) - 1;
    solve(all);
    for (int left = all; left != 0; left ^= subsets.get(choice[left])) {
      chosen.add(options.get(choice[left]));
    }
    while (!solved.isEmpty()) {
      least[solved.removeLast()] = Double.NaN;
    }
    for (int at = 0; at < size; at++) {
      place[cluster[at]] = ABSENT;
    }
  }

  /**
   * Recurses once for each edge of the cluster at most. Every edge has its placeholder at worst.
   */
  private double solve(int subset) {
    if (Double.isNaN(least[subset])) {
      double best = Double.POSITIVE_INFINITY;
      int first = Integer.numberOfTrailingZeros(subset);
      for (int option = optionStarts[first]; option < optionStarts[first + 1]; option++) {
        if ((subsets.get(option) & ~subset) == 0) {
          double weight =
              hyperedges.weight(options.get(option)) + solve(subset ^ subsets.get(option));
          if (weight < best) {
            best = weight;
            choice[subset] = option;
          }
        }
      }
      least[subset] = best;
      solved.add(subset);
    }
    return least[subset];
  }
}
