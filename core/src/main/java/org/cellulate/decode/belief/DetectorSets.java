package org.cellulate.decode.belief;

import java.util.Arrays;
import org.cellulate.internal.support.IntList;

/** Disjoint sets of some of the detectors, which are forgotten in time linear in their number. */
final class DetectorSets {
  /** A member's parent, which is itself at a root, or -1 for a detector that is in no set. */
  private final int[] parents;

  private final IntList members = new IntList();

  DetectorSets(int detectors) {
    parents = new int[detectors];
    Arrays.fill(parents, -1);
  }

  void clear() {
    while (!members.isEmpty()) {
      parents[members.removeLast()] = -1;
    }
  }

  boolean contains(int detector) {
    return parents[detector] >= 0;
  }

  /** Gives a detector a set of its own if it is in none, and says whether it did. */
  boolean add(int detector) {
    if (contains(detector)) {
      return false;
    }
    parents[detector] = detector;
    members.add(detector);
    return true;
  }

  int root(int member) {
    int at = member;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  /** Moves the members of one root to another. */
  void merge(int from, int into) {
    parents[from] = into;
  }
}
