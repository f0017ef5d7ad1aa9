package org.cellulate.internal.sat;

import org.cellulate.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * An allowance of work, counted in steps so that a search ends alike on every machine. A step is
 * about one visit to a clause, or to an edge of a graph.
 */
public final class StepBudget {
  private final @Nullable StepBudget whole;
  private long left;

  public StepBudget(long steps) {
    this(steps, null);
  }

  private StepBudget(long steps, @Nullable StepBudget whole) {
    left = steps;
    this.whole = whole;
  }

  /** Returns a budget for work that has no limit. */
  public static StepBudget unlimited() {
    return new StepBudget(Long.MAX_VALUE);
  }

  /** Returns a budget of half of what is left. What is spent from it is spent from this too. */
  public StepBudget half() {
    return new StepBudget(left / 2, this);
  }

  public void spend(long steps) {
    left -= steps;
    if (whole != null) {
      whole.spend(steps);
    }
  }

  /** Also ends the search, by an exception, if its thread is interrupted. */
  public boolean isSpent() {
    Workers.checkInterrupt();
    return left <= 0;
  }
}
