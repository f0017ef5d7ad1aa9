package org.cellulate.distance.bounds;

import org.cellulate.Progress;

/**
 * What a search is asked for, and what it may use.
 *
 * <p>Searches estimate their costs from counts of work, in units of about a nanosecond. No choice
 * depends on the clock, so a search that ends in time does the same work on any machine.
 */
public record DistanceBudget(
    boolean counts, Deadline deadline, int threads, long seed, Progress progress) {
  private static final double WORTH_THREADS = 5e6;

  DistanceBudget withoutCounts() {
    return new DistanceBudget(false, deadline, threads, seed, progress);
  }

  boolean decides(int lower, int upper) {
    return false;
  }

  /** Returns how many threads to start for work of the given cost. */
  int threadsFor(double cost) {
    return cost < WORTH_THREADS ? 1 : threads;
  }
}
