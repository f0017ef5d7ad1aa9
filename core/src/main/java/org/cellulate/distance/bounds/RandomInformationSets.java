package org.cellulate.distance.bounds;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.cellulate.gf2.algebra.Metric;
import org.cellulate.gf2.algebra.SystematicForm;
import org.cellulate.gf2.algebra.SystematicForm.Dependency;
import org.cellulate.internal.support.Workers;

/**
 * Looks for light logicals with random information sets, after Lee and Brickell. In a {@link
 * SystematicForm} with random pivots, a light logical has a fair chance of being one vector or the
 * sum of two.
 */
final class RandomInformationSets {
  /** The errors of a code or of a model, as the search needs them. */
  interface Columns {
    Metric metric();

    /** Returns the checks that see each column, and its signature. */
    Hypergraph errors();

    /** Returns every column, in a random order that keeps those of a qubit together. */
    int[] order(SplittableRandom random);

    /** Takes the best logical of a trial. */
    void offer(int[] logical, SplittableRandom random, Deadline deadline);
  }

  /** Each thread holds a matrix of up to so many words. */
  private static final double MAX_WORDS = 1 << 22;

  private final Columns columns;
  private final long seed;
  private long trials;

  RandomInformationSets(Columns columns, long seed) {
    this.columns = columns;
    this.seed = seed;
  }

  /** Estimates the cost of one trial. It is infinite where the matrix would be too large. */
  static double cost(double checks, double columns) {
    double words = 2 * Math.ceil(checks / Long.SIZE) + 2;
    double paired = Math.min(columns, 2 * checks);
    return checks * words > MAX_WORDS
        ? Double.POSITIVE_INFINITY
        : (columns * checks / 4 + paired * paired / 8) * (words / 2 + 4) + 150 * columns;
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
            tryOne(new SplittableRandom(seed * 1_000_000_007 + trial), deadline);
          }
          return thread;
        });
  }

  private void tryOne(SplittableRandom random, Deadline deadline) {
    Hypergraph errors = columns.errors();
    SystematicForm form = new SystematicForm(errors.detectors(), columns.metric());
    // A model has far more errors than detectors, so only its first vectors are tried in pairs.
    int mostPaired = Math.max(256, 2 * errors.detectors().columns());
    List<Dependency> paired = new ArrayList<>();
    Dependency[] best = {};
    int bestWeight = Integer.MAX_VALUE;
    int[] order = columns.order(random);
    for (int i = 0; i < order.length; i++) {
      if (i % 64 == 0) {
        deadline.check();
      }
      Dependency vector =
          form.add(order[i], errors.signatures().low(order[i]), errors.signatures().high(order[i]));
      if (vector == null) {
        continue;
      }
      if (SystematicForm.isTagged(vector) && form.weight(vector) < bestWeight) {
        bestWeight = form.weight(vector);
        best = new Dependency[] {vector};
      }
      if (paired.size() < mostPaired) {
        for (Dependency other : paired) {
          if (SystematicForm.isTagged(vector, other) && form.weight(vector, other) < bestWeight) {
            bestWeight = form.weight(vector, other);
            best = new Dependency[] {vector, other};
          }
        }
        paired.add(vector);
      }
    }
    if (best.length > 0) {
      columns.offer(form.columns(best), random, deadline);
    }
  }
}
