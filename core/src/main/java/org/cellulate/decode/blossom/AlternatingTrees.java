package org.cellulate.decode.blossom;

import static org.cellulate.decode.blossom.Regions.FROZEN;
import static org.cellulate.decode.blossom.Regions.SHRINKING;

import org.cellulate.internal.support.IntList;

/**
 * Which regions belong to which alternating tree. A tree bears the number of the detection event
 * that it grew from. Its shape is not kept here, since the {@link Matcher}'s edges give it.
 */
final class AlternatingTrees {
  private static final int END = -1;

  /** An entry is a region, and the entry before it in its tree. */
  private static final int BEFORE = 1;

  private static final int ENTRY = 2;

  private final Flooder flooder;
  private final Regions regions;

  /** For each region that grows or shrinks, its tree. */
  private final int[] treeOf;

  /** For each tree, its last entry in {@link #entries}. */
  private final int[] last;

  /** The trees' lists of regions. A region that has since left its tree is passed over. */
  private final IntList entries = new IntList();

  /** The regions that have frozen while shrinking, and whose neighbours are yet to be scheduled. */
  private final IntList stoppedShrinking = new IntList();

  private int count;

  AlternatingTrees(Flooder flooder) {
    this.flooder = flooder;
    regions = flooder.regions;
    treeOf = new int[regions.nodeOf.length];
    last = new int[regions.nodeOf.length];
  }

  /** Starts again with a tree for each of {@code roots}. */
  void restart(IntList roots) {
    entries.clear();
    count = roots.size();
    for (int i = 0; i < count; i++) {
      last[roots.get(i)] = END;
      add(roots.get(i), roots.get(i));
    }
  }

  boolean isEmpty() {
    return count == 0;
  }

  int of(int region) {
    return treeOf[region];
  }

  void add(int tree, int region) {
    treeOf[region] = tree;
    entries.add(region);
    entries.add(last[tree]);
    last[tree] = entries.size() - ENTRY;
  }

  /**
   * Freezes every region of a tree. Call {@link #scheduleAfterFreezing} once all that will freeze
   * have.
   */
  void dissolve(int tree) {
    count--;
    for (int entry = last[tree]; entry != END; entry = entries.get(entry + BEFORE)) {
      int region = entries.get(entry);
      if (treeOf[region] == tree && regions.outermost(region) == region) {
        freeze(region);
      }
    }
  }

  void freeze(int region) {
    if (regions.growth(region) == SHRINKING) {
      stoppedShrinking.add(region);
    }
    regions.setGrowth(region, FROZEN, flooder.now());
  }

  /** Schedules the trees that are left, since gaps to regions that ceased to shrink now close. */
  void scheduleAfterFreezing() {
    for (int i = 0; i < stoppedShrinking.size() && count > 0; i++) {
      flooder.scheduleAfterShrinking(stoppedShrinking.get(i));
    }
    stoppedShrinking.clear();
  }
}
