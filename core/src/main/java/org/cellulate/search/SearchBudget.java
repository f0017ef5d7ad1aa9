package org.cellulate.search;

import java.time.Duration;
import org.cellulate.BadInputException;
import org.cellulate.Progress;
import org.cellulate.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * How long a {@link Search} runs, and on what. It ends at the first limit that it meets. Without a
 * time limit the seed alone decides the result, on any machine and any number of threads.
 *
 * <p>A budget starts with seed 0, every core and no progress reports. Immutable: each {@code with}
 * method returns a copy.
 */
public final class SearchBudget {
  /** Stands for any longer time, whose nanoseconds could overflow. */
  private static final Duration CENTURY = Duration.ofDays(36_525);

  final @Nullable Duration timeLimit;
  final long steps;
  final long seed;
  final int threads;
  final Progress progress;

  private SearchBudget(
      @Nullable Duration timeLimit, long steps, long seed, int threads, Progress progress) {
    this.timeLimit = timeLimit;
    this.steps = steps;
    this.seed = seed;
    this.threads = threads;
    this.progress = progress;
  }

  /** Returns a budget of time alone. */
  public static SearchBudget ofTime(Duration timeLimit) {
    return ofSteps(Long.MAX_VALUE).withTimeLimit(timeLimit);
  }

  /** Returns a budget of moves to try. With none, a search gives the design that it starts from. */
  public static SearchBudget ofSteps(long steps) {
    if (steps < 0) {
      throw new BadInputException("the number of steps must be zero or more, not " + steps + ".");
    }
    return new SearchBudget(
        null, steps, 0, Runtime.getRuntime().availableProcessors(), Progress.NONE);
  }

  /** Sets the longest time. */
  public SearchBudget withTimeLimit(Duration timeLimit) {
    if (timeLimit.isNegative()) {
      throw new BadInputException("the time limit cannot be negative.");
    }
    Duration time = timeLimit.compareTo(CENTURY) < 0 ? timeLimit : CENTURY;
    return new SearchBudget(time, steps, seed, threads, progress);
  }

  /** Sets the seed of the random moves. */
  public SearchBudget withSeed(long seed) {
    return new SearchBudget(timeLimit, steps, seed, threads, progress);
  }

  /** Sets how many threads to use. */
  public SearchBudget withThreads(int threads) {
    return new SearchBudget(timeLimit, steps, seed, Workers.requireThreads(threads), progress);
  }

  /**
   * Sets who hears how much of the budget is spent. Without a time limit that is in steps, and the
   * number last heard before a new best is a budget that ends with it.
   */
  public SearchBudget withProgress(Progress progress) {
    return new SearchBudget(timeLimit, steps, seed, threads, progress);
  }
}
