package org.cellulate.distance.bounds;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import org.cellulate.gf2.algebra.Packed;
import org.cellulate.internal.support.Workers;

/**
 * The method of Brouwer and Zimmermann, which does not care how heavy the checks are. Once the sums
 * of up to t rows have been visited in each of several disjoint information sets, any other vector
 * has weight t + 1 or more on each of them.
 */
final class BrouwerZimmermann {
  private static final int MAX_SETS = 32;

  final LightestLogical lightest;
  private final GeneratorMatrix generators;
  private final String name;
  private final DistanceBudget budget;
  private final List<InformationSet> sets = new ArrayList<>();

  /**
   * The logicals seen at each weight. Those heavier than the witness of the time were passed over.
   */
  private final AtomicLongArray counts;

  private int sought;

  BrouwerZimmermann(
      String name, GeneratorMatrix generators, LightestLogical lightest, DistanceBudget budget) {
    this.name = name;
    this.generators = generators;
    this.lightest = lightest;
    this.budget = budget;
    counts = new AtomicLongArray(lightest.weight() + 1);
    SplittableRandom random = new SplittableRandom(budget.seed());
    BitSet taken = new BitSet();
    while (sets.size() < MAX_SETS) {
      InformationSet set = new InformationSet(generators, taken, random, budget.deadline());
      if (set.overlap == set.groups) {
        break;
      }
      sets.add(set);
    }
  }

  /** Estimates the cost of {@link #visit}. */
  double cost(int weight) {
    int[] done = done();
    double cost = 0;
    for (int i = next(done, weight); i >= 0; i = next(done, weight)) {
      int to = sets.get(i).nextUseful(done[i]);
      cost += sets.get(i).cost(done[i], to, limit());
      done[i] = to;
    }
    return cost;
  }

  /**
   * Visits every logical up to {@code weight}, and returns how many have exactly that weight if no
   * witness is lighter. Stops at the first, unless the budget asks for counts.
   */
  long visit(int weight) {
    sought = weight;
    for (int i = next(done(), weight); i >= 0 && mayGoOn(); i = next(done(), weight)) {
      visitNextSize(sets.get(i));
    }
    return counts.get(weight);
  }

  private void visitNextSize(InformationSet set) {
    int size = set.done + 1;
    int limit = limit();
    if (size <= limit) {
      int tailGroups = TailSums.groupsFor(set, size);
      TailSums tails = new TailSums(set, tailGroups);
      SketchIndex near = new SketchIndex(tails.sketches, set, limit - size);
      AtomicLong counter = new AtomicLong();
      Workers.run(
          budget.threadsFor(set.cost(set.done, size, limit)),
          thread -> {
            new RowSums(this, set, size - tailGroups, tails, near, new SubtreeAssignment(counter))
                .extend(0, 0, 0);
            return thread;
          });
    }
    set.done = size;
  }

  /** Returns the most that a logical can weigh and still be worth recording. */
  private int limit() {
    return lightest.weight() - (budget.counts() ? 0 : 1);
  }

  private int[] done() {
    return sets.stream().mapToInt(set -> set.done).toArray();
  }

  /**
   * Returns the set that raises the bound most cheaply, or -1 once that is above {@code weight}.
   */
  private int next(int[] done, int weight) {
    double bound = 0;
    int cheapest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < done.length; i++) {
      InformationSet set = sets.get(i);
      bound += set.bound(done[i]);
      double cost = set.cost(done[i], set.nextUseful(done[i]), limit());
      if (cost < least) {
        least = cost;
        cheapest = i;
      }
    }
    return bound > weight ? -1 : cheapest;
  }

  /** Records a vector, if it is a light logical that no set has visited before. */
  void consider(long[] vector) {
    int weight = generators.sector.metric().weight(vector, generators.words);
    if (weight <= limit()
        && generators.isLogical(vector)
        && sets.stream().noneMatch(set -> set.hasVisited(vector))) {
      counts.incrementAndGet(weight);
      lightest.offer(Packed.columns(vector, generators.words));
    }
  }

  /** Checks the clock, and says whether there is still something to find. */
  boolean mayGoOn() {
    budget.deadline().check();
    budget.progress().report(name + " of weight " + sought, sought - 1, lightest.weight());
    return budget.counts() || lightest.weight() > sought;
  }
}
