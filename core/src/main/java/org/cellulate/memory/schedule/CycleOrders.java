package org.cellulate.memory.schedule;

import java.util.Set;

/**
 * The orders of a check's gates whose hooks shorten paths the least. The check's qubits are the
 * edges of a cycle, and are numbered along it.
 *
 * <p>A path along an arc can use a hook instead, if it also pays for each edge on which the two
 * differ. The hook's <b>harm</b> is the most that this saves. Gates that alternate between the two
 * halves of the cycle do no harm. But as a code changes, some edges have no length, and the same
 * order must serve each such <b>view</b> of the cycle too. After that it is best if hooks
 * <b>split</b> into errors on single edges with no vertex in common, since Stim decomposes only
 * those.
 */
final class CycleOrders {
  /** The search visits every set of gates. A heavier check just alternates. */
  static final int HEAVIEST_SEARCHED = 12;

  // The price of harm in a view, and of a hook that does not split.
  private static final int HARM_IN_A_VIEW = 1000;
  private static final int NO_SPLIT = 30;

  private final int weight;

  /** For each set of gates that are done, the least price of all the hooks from there on. */
  private final int[] leastPrice;

  /** Takes at least one view, each as the set of the edges that have length. */
  CycleOrders(int weight, Set<Integer> views) {
    this.weight = weight;
    leastPrice = new int[weight > HEAVIEST_SEARCHED ? 0 : 1 << weight];
    for (int done = leastPrice.length - 2; done >= 0; done--) {
      int all = leastPrice.length - 1;
      leastPrice[done] =
          leastAfter(done) + harm(done, all) + (splits(done) || splits(all - done) ? 0 : NO_SPLIT);
      for (int view : views) {
        leastPrice[done] += HARM_IN_A_VIEW * harm(done, view);
      }
    }
  }

  private boolean splits(int hook) {
    return (hook & (hook << 1 | hook >> (weight - 1))) == 0;
  }

  private int harm(int hook, int view) {
    int most = 0;
    for (int first = 0; first < weight; first++) {
      int arc = 0;
      for (int edge = first; edge < first + weight; edge++) {
        arc |= 1 << edge % weight;
        int length = Math.min(Integer.bitCount(arc & view), Integer.bitCount(~arc & view));
        most = Math.max(most, length - 1 - Integer.bitCount((hook ^ arc) & view));
      }
    }
    return most;
  }

  private int leastAfter(int done) {
    int least = Integer.MAX_VALUE;
    for (int edge = 0; edge < weight; edge++) {
      least = (done >> edge & 1) == 0 ? Math.min(least, leastPrice[done | 1 << edge]) : least;
    }
    return least;
  }

  /**
   * Says whether an edge may come next, after so many others, which a light check gives as a set.
   */
  boolean allows(int edge, int count, int done) {
    return weight > HEAVIEST_SEARCHED
        ? edge == count / 2 + count % 2 * ((weight + 1) / 2)
        : (done >> edge & 1) == 0 && leastPrice[done | 1 << edge] == leastAfter(done);
  }
}
