package org.cellulate.code.homology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Workers;

/**
 * Pairs short cycles of the two types into a symplectic basis, by Gaussian elimination on the
 * sparse matrix of their crossings.
 *
 * <p>The lightest crossing pair is taken, and added to every cycle that crosses either, so that the
 * rest commute with it. Equal pairs go in the order in which a front across the code meets them, so
 * that few cycles are stranded far from any partner.
 */
final class LocalPairs {
  /** The cycles of one type that are still to be paired. */
  private static final class Side {
    final CyclePool pool;
    final GreedyShortening shortening;
    final int[][] cycles;

    Side(CyclePool pool, SparseMatrix checks) {
      this.pool = pool;
      shortening = new GreedyShortening(checks);
      cycles = pool.all().toArray(int[][]::new);
    }

    /** Adds one cycle to another, and returns the work done. */
    int add(int target, int source) {
      int[] sum = IntList.sum(cycles[target], cycles[source]);
      cycles[target] = pool.shortest(shortening.shorten(sum));
      return sum.length;
    }
  }

  private record Candidate(long cost, int x) {}

  private final Side x;
  private final Side z;

  /** How far the front must go to reach each qubit. */
  private final int[] depth;

  /** For each X cycle, the Z cycles that it crosses. */
  private final int[][] crossed;

  /** For each Z cycle, every X cycle that crosses it or once did. */
  private final IntList[] crossers;

  private long budget;

  LocalPairs(CssCode code, CyclePool xPool, CyclePool zPool, int[] depth) {
    this.depth = depth;
    x = new Side(xPool, code.checks(Basis.X));
    z = new Side(zPool, code.checks(Basis.Z));
    budget = 2_000_000 + 100L * code.n();
    Crossings crossings = new Crossings(code.n(), Arrays.asList(z.cycles));
    crossed = new int[x.cycles.length][];
    crossers = new IntList[z.cycles.length];
    Arrays.setAll(crossers, j -> new IntList(4));
    for (int i = 0; i < crossed.length; i++) {
      crossed[i] = budget < 0 ? new int[0] : crossings.of(x.cycles[i]);
      budget -= 4L * crossed[i].length;
      for (int j : crossed[i]) {
        crossers[j].add(i);
      }
    }
  }

  /** Returns the pairs, which are fewer than k if the cycles do not span or the work runs out. */
  ShortBasis find() {
    PriorityQueue<Candidate> queue =
        new PriorityQueue<>(
            Comparator.comparingLong(Candidate::cost).thenComparingInt(Candidate::x));
    IntStream.range(0, crossed.length)
        .filter(i -> crossed[i].length > 0)
        .forEach(i -> queue.add(new Candidate(cost(i, partner(i)), i)));
    List<int[]> xChosen = new ArrayList<>();
    List<int[]> zChosen = new ArrayList<>();
    while (!queue.isEmpty() && budget > 0) {
      Candidate next = queue.remove();
      int i = next.x();
      if (crossed[i].length == 0) {
        continue;
      }
      int j = partner(i);
      if (cost(i, j) > next.cost()) {
        queue.add(new Candidate(cost(i, j), i));
      } else {
        xChosen.add(x.cycles[i]);
        zChosen.add(z.cycles[j]);
        eliminate(i, j);
      }
    }
    return new ShortBasis(xChosen, zChosen);
  }

  private int partner(int i) {
    int best = crossed[i][0];
    for (int j : crossed[i]) {
      best = cost(i, j) < cost(i, best) ? j : best;
    }
    return best;
  }

  /** The weight of the pair, and then its place. */
  private long cost(int i, int j) {
    long weight = (long) x.cycles[i].length + z.cycles[j].length;
    return (weight << Integer.SIZE) + (start(x.cycles[i]) + start(z.cycles[j])) / 2;
  }

  private int start(int[] cycle) {
    budget -= cycle.length / 8;
    int least = Integer.MAX_VALUE;
    for (int qubit : cycle) {
      least = Math.min(least, depth[qubit]);
    }
    return least;
  }

  private void eliminate(int i, int j) {
    Workers.checkInterrupt();
    int[] row = crossed[i];
    crossed[i] = new int[0];
    for (int other : row) {
      budget -= other == j ? 0 : z.add(other, j);
    }
    for (int other : crossers[j].toArray()) {
      if (Arrays.binarySearch(crossed[other], j) >= 0) {
        for (int column : row) {
          if (Arrays.binarySearch(crossed[other], column) < 0) {
            crossers[column].add(other);
          }
        }
        crossed[other] = IntList.sum(crossed[other], row);
        budget -=
            row.length + crossed[other].length + (crossed[other].length == 0 ? 0 : x.add(other, i));
      }
    }
  }
}
