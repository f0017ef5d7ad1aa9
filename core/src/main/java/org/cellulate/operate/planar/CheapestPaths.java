package org.cellulate.operate.planar;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.cellulate.internal.support.IntList;

/** Dijkstra's search from cell to diagonal cell, where each cell that is entered has a cost. */
final class CheapestPaths {
  /** The cost of a cell that may not be entered, and of one that is not reached. */
  static final int BLOCKED = 1 << 29;

  /** Says whether a path may leave a cell through one of its corners. */
  interface Passage {
    boolean isOpen(int cell, int corner);
  }

  private final CellGrid grid;
  private final int[] costs;
  private final int[] totals;

  /** The corner through which each cell is entered, or 0 at a start. */
  private final int[] entries;

  private final PriorityQueue<Long> queue = new PriorityQueue<>();

  CheapestPaths(CellGrid grid, int[] costs) {
    this.grid = grid;
    this.costs = costs;
    totals = new int[costs.length];
    entries = new int[costs.length];
    Arrays.fill(totals, BLOCKED);
  }

  /** Returns what a cell costs that is nearer to something than it should be, by some steps. */
  static int penalty(int lacking) {
    return lacking <= 0 ? 0 : 30 + 30 * Math.min(lacking * lacking, 1000);
  }

  /** Lets paths start at a cell, with a cost beside its own. Says if that is the cheapest yet. */
  boolean addStart(int cell, int cost) {
    return offer(cell, cost, 0);
  }

  private boolean offer(int cell, int before, int entry) {
    int total = before + costs[cell];
    if (total >= totals[cell]) {
      return false;
    }
    totals[cell] = total;
    entries[cell] = entry;
    queue.add((long) total << 32 | cell);
    return true;
  }

  CheapestPaths run(Passage passage) {
    for (Long next = queue.poll(); next != null; next = queue.poll()) {
      int cell = next.intValue();
      for (int which = 0; which < 4 && totals[cell] == next >> 32; which++) {
        int corner = grid.corner(cell, which);
        int other = grid.across(cell, corner);
        if (totals[cell] + costs[other] < totals[other] && passage.isOpen(cell, corner)) {
          offer(other, totals[cell], corner);
        }
      }
    }
    return this;
  }

  int total(int cell) {
    return totals[cell];
  }

  /** Returns the cells of the cheapest path, from its end back to its start. */
  int[] pathFrom(int end) {
    IntList cells = new IntList();
    cells.add(end);
    for (int cell = end; entries[cell] != 0; cells.add(cell)) {
      cell = grid.across(cell, entries[cell]);
    }
    return cells.toArray();
  }
}
