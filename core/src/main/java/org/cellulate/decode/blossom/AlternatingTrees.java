package org.cellulate.decode.blossom;

import static org.cellulate.decode.blossom.Motion.FROZEN;
import static org.cellulate.decode.blossom.Motion.SHRINKING;

import org.cellulate.internal.support.IntList;

/**
 * Which regions belong to which alternating tree. A tree is named after the event that it grew
 * from. Its shape is not kept here, since the matcher's links give it.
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

  /** A region that has since left its tree is passed over. */
  private final IntList entries = new IntList();

  private final IntList halted = new IntList();
  private int count;

  AlternatingTrees(Flooder flooder) {
    this.flooder = flooder;
    regions = flooder.regions;
    treeOf = new int[regions.home.length];
    last = new int[regions.home.length];
  }

  /** Starts again with a tree for each of {@code roots}. */
  void plant(IntList roots) {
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

  /** Freezes every region of a tree. Call {@link #watchHalted} once all that will freeze have. */
  void dissolve(int tree) {
    count--;
    for (int entry = last[tree]; entry != END; entry = entries.get(entry + BEFORE)) {
      int region = entries.get(entry);
      if (treeOf[region] == tree && regions.around(region) == region) {
        freeze(region);
      }
    }
  }

  void freeze(int region) {
    if (regions.motion(region) == SHRINKING) {
      halted.add(region);
    }
    regions.setMotion(region, FROZEN, flooder.now());
  }

  /** Tells the trees that are left about the regions that have ceased to shrink. */
  void watchHalted() {
    for (int i = 0; i < halted.size() && count > 0; i++) {
      flooder.watchHalt(halted.get(i));
    }
    halted.clear();
  }
}
