package org.cellulate.distance;

import java.time.Duration;
import org.cellulate.BadInputException;
import org.cellulate.Progress;
import org.cellulate.distance.bounds.Deadline;
import org.cellulate.distance.bounds.DistanceBudget;
import org.cellulate.internal.support.Workers;

/**
 * How hard {@link Parameters} and {@link ModelDistance} work. Immutable: each {@code with} method
 * returns a copy.
 */
public final class Effort {
  private final boolean counts;
  private final Duration timeLimit;
  private final int threads;
  private final long seed;
  private final Progress progress;

  private Effort(boolean counts, Duration timeLimit, int threads, long seed, Progress progress) {
    this.counts = counts;
    this.timeLimit = timeLimit;
    this.threads = threads;
    this.seed = seed;
    this.progress = progress;
  }

  /** Returns no counting, ten seconds, every core, seed 0 and no progress reports. */
  public static Effort standard() {
    return new Effort(
        false,
        Duration.ofSeconds(10),
        Runtime.getRuntime().availableProcessors(),
        0,
        Progress.NONE);
  }

  /** Sets whether to count the lightest logical operators. */
  public Effort withCounts(boolean counts) {
    return new Effort(counts, timeLimit, threads, seed, progress);
  }

  /** Sets how long to search. A graphlike code is always solved, however long that takes. */
  public Effort withTimeLimit(Duration timeLimit) {
    if (timeLimit.isNegative()) {
      throw new BadInputException("the time limit cannot be negative.");
    }
    return new Effort(counts, timeLimit, threads, seed, progress);
  }

  /** Sets the most threads to use. */
  public Effort withThreads(int threads) {
    return new Effort(counts, timeLimit, Workers.requireThreads(threads), seed, progress);
  }

  /** Sets the seed of the random search for witnesses. */
  public Effort withSeed(long seed) {
    return new Effort(counts, timeLimit, threads, seed, progress);
  }

  /** Sets who hears how far the work has come. */
  public Effort withProgress(Progress progress) {
    return new Effort(counts, timeLimit, threads, seed, progress);
  }

  /** Starts the clock. */
  DistanceBudget start() {
    return new DistanceBudget(counts, Deadline.after(timeLimit), threads, seed, progress);
  }

  boolean counts() {
    return counts;
  }

  /** Returns how long a search may take. */
  public Duration timeLimit() {
    return timeLimit;
  }

  int threads() {
    return threads;
  }

  long seed() {
    return seed;
  }

  Progress progress() {
    return progress;
  }
}
