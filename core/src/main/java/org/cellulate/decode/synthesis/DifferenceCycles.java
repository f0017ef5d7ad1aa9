package org.cellulate.decode.synthesis;

import org.cellulate.decode.engine.DetectorUnionFind;
import org.cellulate.internal.support.IntList;

/**
 * Cuts the difference between two corrections into its cycles, in almost linear time, for one
 * thread.
 */
public final class DifferenceCycles {
  /** A smaller difference of weights may be rounding. */
  public static final double TOLERANCE = 1e-9;

  private static final int NONE = -1;

  private final WeightedColumns columns;
  private final DetectorUnionFind connected;

  /** At a root of {@link #connected}, its cycle. */
  private final int[] cycleAt;

  /**
   * The <em>members</em>: the columns in just one of the two, with those of the first before the
   * rest.
   */
  private final IntList members = new IntList();

  /** For each member, one of its detectors, and the member before it in its cycle. */
  private final IntList detectorOf = new IntList();

  private final IntList previous = new IntList();

  /** For each cycle, its last member. */
  private final IntList last = new IntList();

  private final IntList detectors = new IntList();

  /** For each cycle, what it adds to the first correction's weight, and its signature. */
  private double[] changes = new double[0];

  private long[] lows = new long[0];
  private long[] highs = new long[0];

  public DifferenceCycles(WeightedColumns columns, int detectors) {
    this.columns = columns;
    connected = new DetectorUnionFind(detectors);
    cycleAt = new int[detectors];
  }

  /** Finds the cycles between two rising lists of columns, and returns how many there are. */
  public int find(IntList from, IntList to) {
    members.clear();
    addMissing(from, to);
    int leaving = members.size();
    addMissing(to, from);
    connect();
    if (changes.length < members.size()) {
      changes = new double[2 * members.size()];
      lows = new long[changes.length];
      highs = new long[changes.length];
    }
    last.clear();
    previous.clear();
    for (int member = 0; member < members.size(); member++) {
      int cycle = cycleOf(member);
      int column = members.get(member);
      previous.add(last.get(cycle));
      last.set(cycle, member);
      changes[cycle] += member < leaving ? -columns.weight(column) : columns.weight(column);
      lows[cycle] ^= columns.low(column);
      highs[cycle] ^= columns.high(column);
    }
    return last.size();
  }

  /** Returns how much heavier a cycle makes the first correction. */
  public double change(int cycle) {
    return changes[cycle];
  }

  long low(int cycle) {
    return lows[cycle];
  }

  long high(int cycle) {
    return highs[cycle];
  }

  boolean isLogical(int cycle) {
    return (lows[cycle] | highs[cycle]) != 0;
  }

  /** Adds a cycle's columns to a list, in which a column that is then listed twice cancels. */
  public void addColumns(int cycle, IntList sum) {
    for (int member = last.get(cycle); member != NONE; member = previous.get(member)) {
      sum.add(members.get(member));
    }
  }

  /** Makes members of those of {@code some} that {@code others} lacks. */
  private void addMissing(IntList some, IntList others) {
    for (int i = 0, j = 0; i < some.size(); i++) {
      while (j < others.size() && others.get(j) < some.get(i)) {
        j++;
      }
      if (j == others.size() || others.get(j) != some.get(i)) {
        members.add(some.get(i));
      }
    }
  }

  private void connect() {
    connected.clear();
    detectorOf.clear();
    for (int member = 0; member < members.size(); member++) {
      columns.addDetectors(members.get(member), detectors);
      int first = detectors.get(0);
      detectorOf.add(first);
      connected.add(first);
      int root = connected.root(first);
      while (!detectors.isEmpty()) {
        int detector = detectors.removeLast();
        connected.add(detector);
        cycleAt[detector] = NONE;
        connected.merge(connected.root(detector), root);
      }
    }
  }

  /** Returns a member's cycle, which is begun if this is its first member. */
  private int cycleOf(int member) {
    int root = connected.root(detectorOf.get(member));
    if (cycleAt[root] == NONE) {
      cycleAt[root] = last.size();
      changes[last.size()] = 0;
      lows[last.size()] = 0;
      highs[last.size()] = 0;
      last.add(NONE);
    }
    return cycleAt[root];
  }
}
