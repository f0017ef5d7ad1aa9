package org.cellulate.decode.matching;

import java.util.Arrays;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;

/**
 * Groups a set of edges into the lightest {@link WholeErrors}, for one thread.
 *
 * <p>Edges that could share an error form a cluster, which is nearly always tiny. Each cluster is
 * solved exactly, over the subsets of its edges. A large one is cut into pieces first.
 */
final class ErrorCover {
  private static final int MOST_EDGES = 14;
  private static final int ABSENT = -2;
  private static final int WAITING = -1;

  private final WholeErrors whole;

  /** For each edge, its place in the cluster, or {@link #WAITING} or {@link #ABSENT}. */
  private final int[] place;

  private final int[] cluster = new int[MOST_EDGES];
  private int size;

  /** The causes that lie within the cluster, in order of their first edge, and their subsets. */
  private final IntList options = new IntList();

  private final IntList subsets = new IntList();
  private final int[] optionStarts = new int[MOST_EDGES + 1];

  /** For each subset that is solved, its least weight and the option that covers its first edge. */
  private final double[] least = new double[1 << MOST_EDGES];

  private final int[] choice = new int[1 << MOST_EDGES];
  private final IntList solved = new IntList();

  ErrorCover(WholeErrors whole) {
    this.whole = whole;
    place = new int[whole.waysOn.rows()];
    Arrays.fill(place, ABSENT);
    Arrays.fill(least, 1, least.length, Double.NaN);
  }

  /** Adds to {@code causes} a cover of {@code edges}. An edge listed twice cancels. */
  void cover(IntList edges, IntList causes) {
    for (int i = 0; i < edges.size(); i++) {
      place[edges.get(i)] = place[edges.get(i)] == ABSENT ? WAITING : ABSENT;
    }
    for (int i = 0; i < edges.size(); i++) {
      if (place[edges.get(i)] == WAITING) {
        gatherCluster(edges.get(i));
        solveCluster(causes);
      }
    }
  }

  private void gatherCluster(int seed) {
    options.clear();
    subsets.clear();
    size = 0;
    admit(seed);
    SparseMatrix waysOn = whole.waysOn;
    for (int at = 0; at < size; at++) {
      for (int one = waysOn.start(cluster[at]); one < waysOn.end(cluster[at]); one++) {
        int way = waysOn.column(one);
        int subset = subsetOf(way);
        if (Integer.numberOfTrailingZeros(subset) == at) {
          options.add(whole.causeOfWay[way]);
          subsets.add(subset);
        }
      }
      optionStarts[at + 1] = options.size();
    }
  }

  /** Admits a way's edges and returns their subset, or zero if one is absent or has no room. */
  private int subsetOf(int way) {
    SparseMatrix edgesOf = whole.edgesOfWay;
    int needed = size;
    for (int one = edgesOf.start(way); one < edgesOf.end(way); one++) {
      int at = place[edgesOf.column(one)];
      if (at == ABSENT || (at == WAITING && ++needed > MOST_EDGES)) {
        return 0;
      }
    }
    int subset = 0;
    for (int one = edgesOf.start(way); one < edgesOf.end(way); one++) {
      if (place[edgesOf.column(one)] == WAITING) {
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

  private void solveCluster(IntList causes) {
    int all = (1 << size) - 1;
    solve(all);
    for (int left = all; left != 0; left ^= subsets.get(choice[left])) {
      causes.add(options.get(choice[left]));
    }
    while (!solved.isEmpty()) {
      least[solved.removeLast()] = Double.NaN;
    }
    for (int at = 0; at < size; at++) {
      place[cluster[at]] = ABSENT;
    }
  }

  /** Recurses once for each edge of the cluster at most. Every edge has its stand-in at worst. */
  private double solve(int subset) {
    if (Double.isNaN(least[subset])) {
      double best = Double.POSITIVE_INFINITY;
      int first = Integer.numberOfTrailingZeros(subset);
      for (int option = optionStarts[first]; option < optionStarts[first + 1]; option++) {
        if ((subsets.get(option) & ~subset) == 0) {
          double weight = whole.weights[options.get(option)] + solve(subset ^ subsets.get(option));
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
