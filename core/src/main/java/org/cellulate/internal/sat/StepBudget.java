package org.cellulate.internal.sat;

import org.cellulate.internal.support.Workers;

/** An allowance of work, counted in steps so that a search ends alike on every machine. */
public final class StepBudget {
  private long left;

  public StepBudget(long steps) {
    left = steps;
  }

  public void spend(long steps) {
    left -= steps;
  }

  public boolean isSpent() {
    Workers.checkInterrupt();
    return left <= 0;
  }

  /** Moves half of what is left into a budget of its own. */
  public StepBudget half() {
    StepBudget half = new StepBudget(left / 2);
    left -= half.left;
    return half;
  }

  /** Takes back what is left of a part. */
  public void reclaim(StepBudget part) {
    left += part.left;
  }
}
