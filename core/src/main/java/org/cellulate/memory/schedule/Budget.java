package org.cellulate.memory.schedule;

import org.cellulate.internal.support.Workers;

/** An allowance of work, counted in steps so that a search ends alike on every machine. */
final class Budget {
  private long left;

  Budget(long steps) {
    left = steps;
  }

  void spend(long steps) {
    left -= steps;
  }

  boolean isSpent() {
    Workers.checkInterrupt();
    return left <= 0;
  }

  /** Moves half of what is left into a budget of its own. */
  Budget half() {
    Budget half = new Budget(left / 2);
    left -= half.left;
    return half;
  }

  /** Takes back what is left of a part. */
  void reclaim(Budget part) {
    left += part.left;
  }
}
