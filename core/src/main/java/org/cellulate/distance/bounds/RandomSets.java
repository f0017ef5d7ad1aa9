package org.cellulate.distance.bounds;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.cellulate.gf2.algebra.Descent;
import org.cellulate.gf2.algebra.Packed;
import org.cellulate.internal.support.Workers;

/**
 * Looks for light logicals with random information sets, after Lee and Brickell. In a reduced basis
 * with random pivots, a light logical has a fair chance of being one row or the sum of two.
 */
final class RandomSets {
  private final GeneratorMatrix generators;
  private final Descent descent;
  private final LightestLogical lightest;
  private final DistanceBudget budget;
  private long trials;

  RandomSets(
      GeneratorMatrix generators,
      Descent descent,
      LightestLogical lightest,
      DistanceBudget budget) {
    this.generators = generators;
    this.descent = descent;
    this.lightest = lightest;
    this.budget = budget;
  }

  /** Tries {@code count} more sets. Each has its own seed, so the threads change nothing. */
  void run(long count, int threads, Deadline deadline) {
    AtomicLong next = new AtomicLong(trials);
    long end = trials + count;
    trials = end;
    Workers.run(
        threads,
        thread -> {
          for (long trial = next.getAndIncrement(); trial < end; trial = next.getAndIncrement()) {
            tryOne(new SplittableRandom(budget.seed() * 1_000_000_007 + trial), deadline);
          }
          return thread;
        });
  }

  private void tryOne(SplittableRandom random, Deadline deadline) {
    long[][] rows = generators.copyOfRows();
    Packed.eliminate(rows, rows.length, generators.sector.shuffledColumns(random), deadline::check);
    long[] zero = new long[rows[0].length];
    long[] best = zero;
    int bestWeight = Integer.MAX_VALUE;
    for (int i = 0; i < rows.length; i++) {
      deadline.check();
      for (int j = 0; j <= i; j++) {
        long[] other = j == i ? zero : rows[j];
        if (generators.isLogical(rows[i], other)) {
          int weight = generators.weight(rows[i], other);
          if (weight < bestWeight) {
            bestWeight = weight;
            best = GeneratorMatrix.sum(rows[i], other);
          }
        }
      }
    }
    int[] columns = Packed.columns(best, generators.words);
    lightest.offer(descent.lighten(columns, random, deadline::check));
  }
}
