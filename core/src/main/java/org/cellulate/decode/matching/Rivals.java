package org.cellulate.decode.matching;

import java.util.Arrays;

/**
 * The lightest explanation known for each of a few predictions, for one thread. Each one offered
 * improves them all, wherever it is lighter locally (arXiv:2408.12135).
 */
final class Rivals {
  private static final int MOST = 4;

  /** Smaller gains are rounding. */
  static final double GAIN = 1e-9;

  private final Cycles cycles;
  private final Explanation[] kept = new Explanation[MOST];
  private int count;

  Rivals(MatchingModel model) {
    cycles = new Cycles(model);
    Arrays.setAll(kept, i -> new Explanation());
  }

  void restart(Explanation first) {
    kept[0].copy(first);
    count = 1;
  }

  int count() {
    return count;
  }

  /** Returns the explanation of some rank. Rank 0 is the lightest. */
  Explanation get(int rank) {
    return kept[rank];
  }

  /** Returns how much heavier the second is than the lightest, which is infinite if it is alone. */
  double gap() {
    return count == 1 ? Double.POSITIVE_INFINITY : kept[1].weight - kept[0].weight;
  }

  void offer(Explanation offered) {
    for (int rank = 0, known = count; rank < known; rank++) {
      Explanation holder = kept[rank];
      int limit = cycles.between(holder, offered);
      for (int cycle = 0; cycle < limit; cycle++) {
        if (cycles.isCycle(cycle) && !cycles.isLogical(cycle) && cycles.change(cycle) < -GAIN) {
          cycles.splice(cycle, holder);
        }
      }
      for (int cycle = 0; cycle < limit; cycle++) {
        if (cycles.isCycle(cycle) && cycles.isLogical(cycle)) {
          offerAcross(holder, cycle);
        }
      }
    }
    sort();
  }

  /** Keeps what a logical cycle makes of a holder, if that beats what it would replace. */
  private void offerAcross(Explanation holder, int cycle) {
    long low = holder.low ^ cycles.low(cycle);
    long high = holder.high ^ cycles.high(cycle);
    int place = 0;
    while (place < count && !kept[place].predicts(low, high)) {
      place++;
    }
    if (place == count && count < MOST) {
      kept[count++].weight = Double.POSITIVE_INFINITY;
    }
    Explanation replaced = kept[place == MOST ? heaviest() : place];
    if (replaced != holder && holder.weight + cycles.change(cycle) < replaced.weight - GAIN) {
      replaced.copy(holder);
      cycles.splice(cycle, replaced);
    }
  }

  private int heaviest() {
    int heaviest = 0;
    for (int rank = 1; rank < count; rank++) {
      heaviest = kept[rank].weight >= kept[heaviest].weight ? rank : heaviest;
    }
    return heaviest;
  }

  private void sort() {
    for (int rank = 1; rank < count; rank++) {
      for (int at = rank; at > 0 && kept[at].weight < kept[at - 1].weight - GAIN; at--) {
        Explanation lighter = kept[at];
        kept[at] = kept[at - 1];
        kept[at - 1] = lighter;
      }
    }
  }
}
