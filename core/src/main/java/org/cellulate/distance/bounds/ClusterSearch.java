package org.cellulate.distance.bounds;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Rules out one weight after another by growing clusters of faults, which suits sparse checks. The
 * cost grows by a factor of two to four with each weight, and only linearly with the length.
 */
final class ClusterSearch {
  /** The walk recurses once for each fault. */
  private static final int MAX_WEIGHT = 1_000;

  private static final double COST_OF_A_STEP = 140;

  final TannerGraph faults;
  final LightestLogical lightest;
  final SyndromeFilter filter;
  private final String name;
  private final DistanceBudget budget;
  private final int stride;
  private final double setUpCost;
  private final double stepCost;
  private @Nullable CheckNeighbours neighbours;
  private SparseMatrix orbits;
  private int weight;

  /** A model's clusters branch so widely that tables of the sums of a few errors pay. */
  private boolean deepensFilter;

  /** If there is one, it takes each logical in place of the witness, and says whether to go on. */
  private @Nullable Predicate<int[]> visitor;

  private volatile boolean isVisitorDone;

  /** The steps at the last weight, and those expected at the next. */
  private double lastSteps;

  private double nextSteps;

  /** With a {@code stride} of 2, every logical is known to have even weight. */
  ClusterSearch(
      String name,
      TannerGraph faults,
      int stride,
      LightestLogical lightest,
      DistanceBudget budget) {
    this.name = name;
    this.faults = faults;
    this.stride = stride;
    this.lightest = lightest;
    this.budget = budget;
    filter = new SyndromeFilter(faults.checksOfFault);
    SparseMatrix.Builder alone = SparseMatrix.builder(faults.count());
    IntStream.range(0, faults.count()).forEach(fault -> alone.add(fault).endRow());
    orbits = alone.build();
    weight = stride;
    setUpCost = CheckNeighbours.cost(faults);
    nextSteps = faults.count();
    stepCost = COST_OF_A_STEP * Math.max(1, setUpCost / faults.count() / 16);
  }

  /** Starts clusters only from errors that flip an observable, since every logical has one. */
  static ClusterSearch ofModel(Hypergraph errors, LightestLogical lightest, DistanceBudget budget) {
    ClusterSearch search =
        new ClusterSearch("logicals", new TannerGraph(errors), 1, lightest, budget);
    search.orbits = ModelSymmetries.NONE.starts(errors);
    search.deepensFilter = true;
    return search;
  }

  /** Goes straight to a weight, because the lighter ones have been ruled out in another way. */
  void skipTo(int sought) {
    if (sought > weight) {
      nextSteps *= Math.pow(4, sought - weight);
      lastSteps = 0;
      weight = sought;
    }
  }

  /** Returns the weight that {@link #visit} will look at. */
  int weight() {
    return weight;
  }

  /** Estimates the cost of {@link #visit}. */
  double cost() {
    return weight > MAX_WEIGHT
        ? Double.POSITIVE_INFINITY
        : nextSteps * stepCost + (neighbours == null ? setUpCost : 0);
  }

  /** Returns the faults in sets, such that symmetries map each set's members to one another. */
  SparseMatrix orbits() {
    return orbits;
  }

  void useOrbits(SparseMatrix found) {
    // Without symmetry the later starts are cheap, since most faults are barred by then.
    double share = Math.min(1, (double) weight * found.rows() / orbits.rows() / 2);
    lastSteps *= share;
    nextSteps *= share;
    orbits = found;
  }

  /**
   * Looks for logicals of the next weight, given that there is no lighter one, and returns how many
   * there are. Stops at the first, unless the budget asks for counts.
   */
  long visit() {
    CheckNeighbours near =
        neighbours == null ? new CheckNeighbours(faults, budget.deadline()) : neighbours;
    neighbours = near;
    if (deepensFilter && filter.deepen(cost())) {
      lastSteps = 0;
    }
    AtomicLong counter = new AtomicLong();
    List<ClusterWalk> walks =
        Workers.run(
            budget.threadsFor(cost()),
            thread -> new ClusterWalk(this, near, weight, new SubtreeAssignment(counter)).run());
    long count = 0;
    for (int inOrbit = 1; inOrbit <= weight; inOrbit++) {
      int index = inOrbit;
      count += walks.stream().mapToLong(walk -> walk.tally[index]).sum() / inOrbit;
    }
    double steps = Math.max(faults.count(), walks.stream().mapToLong(walk -> walk.steps()).sum());
    nextSteps = steps * (lastSteps == 0 ? 4 : Math.max(1, steps / lastSteps));
    lastSteps = steps;
    weight += stride;
    return count;
  }

  /**
   * Shows a visitor, on any thread, each logical of the next weight that has no lighter one within
   * it, or an image of that under the symmetries of the orbits. It may see lighter ones too.
   */
  void visitAll(Predicate<int[]> each) {
    visitor = each;
    visit();
  }

  void found(int[] logical) {
    if (visitor == null) {
      lightest.offer(logical);
    } else if (!visitor.test(logical)) {
      isVisitorDone = true;
    }
  }

  /** Checks the clock, and says whether a walk at {@code orbit} still has something to find. */
  boolean mayGoOn(int sought, int orbit) {
    budget.deadline().check();
    budget.progress().report(name + " of weight " + sought, orbit, orbits.rows());
    return visitor != null ? !isVisitorDone : budget.counts() || lightest.weight() > sought;
  }
}
