package org.cellulate.decode.belief;

import org.cellulate.decode.engine.DetectorUnionFind;
import org.cellulate.decode.engine.MergedErrors;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Workers;

/**
 * Makes the hard decision a correction, by localized statistics decoding (LSD; Hillmann et al.,
 * arXiv:2406.18655).
 *
 * <p>A <em>cluster</em> starts at each unsatisfied detector. In turn, each unsolved cluster takes
 * the neighbouring column on which the hard decision is likeliest to be wrong, and merges with the
 * clusters that the column touches. A cluster is solved when some of its columns sum to its
 * unsatisfied detectors, which one {@link SparseElimination} finds out as they come. One that runs
 * out of columns first proves that nothing explains the syndrome. The cost depends on the sizes of
 * the clusters, and not on the model's.
 */
final class LocalizedStatistics {

  /**
   * A column's cost adds to that of reaching it only beyond this weight. So a cluster follows
   * likely columns freely, and where there are none, it grows as a ball.
   */
  private static final int FREE_WEIGHT = QuantizedWeight.of(1.0 / 32);

  private static final int ALL_QUEUED = -1;

  private final MergedErrors matrix;
  private final Priors priors;
  private final ActiveColumns active;
  private final ColumnActivation activation;
  private final SparseElimination elimination;
  private final DetectorUnionFind clusters;
  private final SkewHeaps heaps = new SkewHeaps();

  /**
   * At a cluster's root, the heap of its neighbouring columns, by {@link QuantizedWeight}. There ~d
   * stands for all the inactive columns at detector d, which are many and seldom needed.
   */
  private final int[] frontiers;

  /** The unsatisfied detectors, reduced by the columns taken. */
  private final boolean[] target;

  /** At a cluster's root, how many of its detectors are in {@link #target}. */
  private final int[] unsolved;

  /**
   * For each detector in a cluster, what it cost to reach from an unsatisfied one, or ALL_QUEUED
   * once its inactive columns are in the heap.
   */
  private final int[] distances;

  /** For each column, whether a cluster has taken it. */
  private final boolean[] taken;

  private final IntList takenColumns = new IntList();

  /** The roots of the clusters that may be unsolved. */
  private final IntList growing = new IntList();

  private final IntList solution = new IntList();

  LocalizedStatistics(Priors priors, ActiveColumns active, ColumnActivation activation) {
    this.priors = priors;
    matrix = priors.matrix;
    this.active = active;
    this.activation = activation;
    elimination = new SparseElimination(matrix);
    clusters = new DetectorUnionFind(matrix.detectors());
    frontiers = new int[matrix.detectors()];
    target = new boolean[matrix.detectors()];
    unsolved = new int[matrix.detectors()];
    distances = new int[matrix.detectors()];
    taken = new boolean[matrix.columns()];
  }

  /** Makes the hard decision a correction, or says that there is none. */
  boolean solve() {
    start();
    while (!growing.isEmpty()) {
      int kept = 0;
      for (int i = 0; i < growing.size(); i++) {
        int root = growing.get(i);
        // A cluster that was absorbed grows on under the root that absorbed it.
        if (clusters.root(root) == root && unsolved[root] > 0) {
          if (frontiers[root] == SkewHeaps.EMPTY) {
            return false;
          }
          grow(root);
          growing.set(kept++, root);
        }
      }
      while (growing.size() > kept) {
        growing.removeLast();
      }
    }
    elimination.solve(solution);
    for (int i = 0; i < solution.size(); i++) {
      int variable = active.variableOf(solution.get(i));
      active.toggle(variable == ActiveColumns.NONE ? active.add(solution.get(i)) : variable);
    }
    assert active.unsatisfiedCount == 0;
    return true;
  }

  /**
   * Returns roughly how many messages could have been sent in the time of the last {@link #solve}.
   */
  long work() {
    return 20L * heaps.added() + elimination.flips();
  }

  private void start() {
    while (!takenColumns.isEmpty()) {
      taken[takenColumns.removeLast()] = false;
    }
    elimination.clear();
    clusters.clear();
    heaps.clear();
    growing.clear();
    for (int i = 0; i < active.touched.size(); i++) {
      int detector = active.touched.get(i);
      if (active.unsatisfied[detector]) {
        admit(detector, 0);
        growing.add(detector);
      }
    }
  }

  /** Makes a cluster of a detector that is in none. */
  private void admit(int detector, int cost) {
    if (!clusters.add(detector)) {
      return;
    }
    elimination.admit(detector);
    int distance = Math.max(0, cost - FREE_WEIGHT);
    distances[detector] = distance;
    target[detector] = active.unsatisfied[detector];
    unsolved[detector] = target[detector] ? 1 : 0;
    int frontier =
        heaps.add(
            SkewHeaps.EMPTY,
            distance + QuantizedWeight.of(ColumnActivation.ACTIVE_ODDS),
            ~detector);
    int edge = active.firstEdges[detector];
    for (; edge != ActiveColumns.NONE; edge = active.nextEdges[edge]) {
      int variable = active.edgeVariables[edge];
      if (!taken[active.columns[variable]]) {
        double posterior = active.posteriors[variable];
        double flipChance = active.decided[variable] ? 1 - posterior : posterior;
        frontier =
            heaps.add(
                frontier, distance + QuantizedWeight.of(flipChance), active.columns[variable]);
      }
    }
    frontiers[detector] = frontier;
  }

  /** Adds the cheapest neighbouring column to a cluster. */
  private void grow(int root) {
    while (frontiers[root] != SkewHeaps.EMPTY) {
      int cost = heaps.key(frontiers[root]);
      int next = heaps.top(frontiers[root]);
      frontiers[root] = heaps.withoutTop(frontiers[root]);
      if (next < 0) {
        queueInactive(root, ~next);
      } else if (!taken[next]) {
        take(root, next, cost);
        return;
      }
    }
  }

  private void queueInactive(int root, int detector) {
    SparseMatrix columns = matrix.columnsAt;
    int rest = SkewHeaps.EMPTY;
    for (int one = columns.start(detector); one < columns.end(detector); one++) {
      int column = columns.column(one);
      if (!taken[column]
          && active.variableOf(column) == ActiveColumns.NONE
          && priors.isPossible(column)
          && !isQueued(root, column)) {
        int cost = distances[detector] + QuantizedWeight.of(activation.odds(column));
        rest = heaps.add(rest, cost, column);
      }
    }
    frontiers[root] = heaps.merge(frontiers[root], rest);
    distances[detector] = ALL_QUEUED;
  }

  private boolean isQueued(int root, int column) {
    SparseMatrix detectors = matrix.detectorsOf;
    for (int one = detectors.start(column); one < detectors.end(column); one++) {
      int detector = detectors.column(one);
      if (distances[detector] == ALL_QUEUED
          && clusters.contains(detector)
          && clusters.root(detector) == root) {
        return true;
      }
    }
    return false;
  }

  private void take(int root, int column, int cost) {
    Workers.checkInterrupt();
    taken[column] = true;
    takenColumns.add(column);
    SparseMatrix detectors = matrix.detectorsOf;
    for (int one = detectors.start(column); one < detectors.end(column); one++) {
      admit(detectors.column(one), cost);
      int other = clusters.root(detectors.column(one));
      if (other != root) {
        clusters.merge(other, root);
        unsolved[root] += unsolved[other];
        frontiers[root] = heaps.merge(frontiers[root], frontiers[other]);
      }
    }
    unsolved[root] += elimination.add(column, target);
  }
}
