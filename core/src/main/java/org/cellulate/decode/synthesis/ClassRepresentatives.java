package org.cellulate.decode.synthesis;

import static org.cellulate.decode.synthesis.DifferenceCycles.TOLERANCE;

import java.util.Arrays;

/**
 * The <em>representatives</em> of a shot's few likeliest equivalence classes, for one thread: the
 * lightest correction known in each.
 */
public final class ClassRepresentatives {
  private static final int MOST_CLASSES = 4;

  private final DifferenceCycles cycles;
  private final ErrorAssignment[] kept = new ErrorAssignment[MOST_CLASSES];
  private int count;

  public ClassRepresentatives(WeightedColumns columns, int detectors) {
    cycles = new DifferenceCycles(columns, detectors);
    Arrays.setAll(kept, i -> new ErrorAssignment());
  }

  /** Starts a shot, with one correction. */
  public void restart(ErrorAssignment first) {
    kept[0].copy(first);
    count = 1;
  }

  public int count() {
    return count;
  }

  /** Returns the representative of some rank. Rank 0 is the lightest. */
  public ErrorAssignment get(int rank) {
    return kept[rank];
  }

  /**
   * Returns how much heavier the second is than the lightest, or infinity if there is no second. As
   * neither is proved to be the lightest of its class, this only estimates the complementary gap.
   */
  public double gap() {
    return count == 1 ? Double.POSITIVE_INFINITY : kept[1].weight - kept[0].weight;
  }

  /**
   * Improves each representative by the cycles of its difference from another correction. A cycle
   * that is not logical is applied if it saves weight. A logical one leads to another class.
   */
  public void offer(ErrorAssignment offered) {
    for (int rank = 0, known = count; rank < known; rank++) {
      ErrorAssignment base = kept[rank];
      int found = cycles.find(base.columns, offered.columns);
      for (int cycle = 0; cycle < found; cycle++) {
        if (!cycles.isLogical(cycle) && cycles.change(cycle) < -TOLERANCE) {
          apply(cycle, base);
        }
      }
      for (int cycle = 0; cycle < found; cycle++) {
        if (cycles.isLogical(cycle)) {
          offerInOtherClass(base, cycle);
        }
      }
    }
    sort();
  }

  /**
   * Keeps what a logical cycle makes of {@code base}, if that is lighter than its class's
   * representative or, where the class is new and there is no room, than the heaviest one.
   */
  private void offerInOtherClass(ErrorAssignment base, int cycle) {
    long low = base.low ^ cycles.low(cycle);
    long high = base.high ^ cycles.high(cycle);
    int place = 0;
    while (place < count && !kept[place].predicts(low, high)) {
      place++;
    }
    if (place == count && count < MOST_CLASSES) {
      kept[count++].weight = Double.POSITIVE_INFINITY;
    }
    ErrorAssignment replaced = kept[place == MOST_CLASSES ? heaviest() : place];
    if (replaced != base && base.weight + cycles.change(cycle) < replaced.weight - TOLERANCE) {
      replaced.copy(base);
      apply(cycle, replaced);
    }
  }

  private void apply(int cycle, ErrorAssignment correction) {
    cycles.addColumns(cycle, correction.columns);
    correction.columns.cancelPairs(0);
    correction.weight += cycles.change(cycle);
    correction.low ^= cycles.low(cycle);
    correction.high ^= cycles.high(cycle);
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
      for (int at = rank; at > 0 && kept[at].weight < kept[at - 1].weight - TOLERANCE; at--) {
        ErrorAssignment lighter = kept[at];
        kept[at] = kept[at - 1];
        kept[at - 1] = lighter;
      }
    }
  }
}
