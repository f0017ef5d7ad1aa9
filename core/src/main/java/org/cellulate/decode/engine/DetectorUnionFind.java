package org.cellulate.decode.engine;

import java.util.Arrays;
import org.cellulate.internal.support.IntList;

/**
 * Disjoint sets of the detectors that one shot touches. Unlike the library's {@code UnionFind}, it
 * is cleared in time for its members alone, and the caller chooses which root survives a merge.
 */
public final class DetectorUnionFind {
  /** A member's parent, which is itself at a root, or -1 for a detector that is in no set. */
  private final int[] parents;

  private final IntList members = new IntList();

  public DetectorUnionFind(int detectors) {
    parents = new int[detectors];
    Arrays.fill(parents, -1);
  }

  public void clear() {
    while (!members.isEmpty()) {
      parents[members.removeLast()] = -1;
    }
  }

  public boolean contains(int detector) {
    return parents[detector] >= 0;
  }

  /** Gives a detector a set of its own if it is in none, and says whether it did. */
  public boolean add(int detector) {
    if (contains(detector)) {
      return false;
    }
    parents[detector] = detector;
    members.add(detector);
    return true;
  }

  public int root(int member) {
    int at = member;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  /** Moves the members of one root to another. */
  public void merge(int from, int into) {
    parents[from] = into;
  }
}
