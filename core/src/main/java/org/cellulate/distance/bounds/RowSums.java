package org.cellulate.distance.bounds;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.cellulate.gf2.algebra.Packed;

/**
 * One thread's walk through the sums of a fixed number of groups of an information set. It lists
 * the heads of the sums, and looks up the tails that nearly cancel each one's sketch.
 */
final class RowSums {
  private static final int WORK_BETWEEN_POLLS = 1 << 20;

  private final BrouwerZimmermann search;
  private final InformationSet set;
  private final TailSums tails;
  private final SketchIndex near;
  private final SubtreeAssignment subtrees;
  private final int[] head;
  private final long[] sum;
  private final IntConsumer onNearTail = this::consider;
  private int untilPoll;
  private boolean stopped;

  RowSums(
      BrouwerZimmermann search,
      InformationSet set,
      int headGroups,
      TailSums tails,
      SketchIndex near,
      SubtreeAssignment subtrees) {
    this.search = search;
    this.set = set;
    this.tails = tails;
    this.near = near;
    this.subtrees = subtrees;
    head = new int[headGroups];
    sum = new long[set.choices[0].length];
  }

  /** Visits the sums that add choices from {@code from} on to the first {@code chosen}. */
  void extend(int chosen, int from, long sketch) {
    if (chosen == Math.min(2, head.length) && !subtrees.isNextMine()) {
      return;
    }
    if (chosen == head.length) {
      int count = tails.countFrom(from);
      near.find(sketch, count, onNearTail);
      untilPoll -= count + Long.SIZE;
      if (untilPoll < 0) {
        untilPoll = WORK_BETWEEN_POLLS;
        stopped = !search.mayGoOn();
      }
      return;
    }
    // Each group of the head that is still to come needs a choice, and so does the tail.
    int later = head.length - 1 - chosen;
    for (int i = from; i + later < set.choices.length && !stopped; i++) {
      if (tails.countFrom(set.nextGroup[i + later]) == 0) {
        break;
      }
      head[chosen] = i;
      extend(chosen + 1, set.nextGroup[i], sketch ^ set.sketches[i]);
    }
  }

  private void consider(int tail) {
    Arrays.fill(sum, 0);
    for (int choice : head) {
      Packed.add(sum, set.choices[choice]);
    }
    tails.addTo(sum, tail);
    search.consider(sum);
  }
}
