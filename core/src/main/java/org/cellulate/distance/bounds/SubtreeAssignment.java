package org.cellulate.distance.bounds;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Shares a tree among threads. Each walks the whole top of the tree in the same order, and goes
 * into a subtree only if it drew that subtree's number.
 */
final class SubtreeAssignment {
  private final AtomicLong next;
  private long drawn = -1;
  private long seen;

  /** Each thread has its own instance, and all draw from the same counter. */
  SubtreeAssignment(AtomicLong next) {
    this.next = next;
  }

  /** Says whether the next subtree is this thread's. */
  boolean isNextMine() {
    if (seen > drawn) {
      drawn = next.getAndIncrement();
    }
    return seen++ == drawn;
  }
}
