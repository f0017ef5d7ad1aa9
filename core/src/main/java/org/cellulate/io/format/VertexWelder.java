package org.cellulate.io.format;

import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.WordTable;

/** Finds points that coincide, in constant time for each, by hashing the cells of a fine grid. */
final class VertexWelder {
  /** A cell's side, in tolerances. Most points are then far from every wall. */
  private static final int CELL = 16;

  private final PointList points;
  private final double tolerance;

  private final WordTable cells = new WordTable();

  /** The points that were the first at their places, in a list for each cell, latest first. */
  private final IntList kept = new IntList();

  /** Where in {@link #kept} each cell's list begins. */
  private final IntList latest = new IntList();

  /** The entry after each entry of {@link #kept}, or -1. */
  private final IntList earlier = new IntList();

  /** Takes points to coincide if they are within a tolerance on every axis. */
  VertexWelder(PointList points, double tolerance) {
    this.points = points;
    this.tolerance = tolerance;
  }

  /** Returns the earliest point given that coincides with this one, which may be itself. */
  int first(int point) {
    int home = cells.number(column(point, 0, 0), cell(point, 2, 0));
    if (home == latest.size()) {
      latest.add(-1);
    }
    int found = search(home, point);
    // The corners of a box round the point lie in every cell that a neighbour can.
    for (int corner = 0; corner < 8 && found < 0 && tolerance > 0; corner++) {
      long column = column(point, (corner & 1) * 2 - 1, (corner & 2) - 1);
      int near = cells.find(column, cell(point, 2, (corner & 4) / 2 - 1));
      found = near == home || near < 0 ? -1 : search(near, point);
    }
    if (found >= 0) {
      return found;
    }
    earlier.add(latest.get(home));
    latest.set(home, kept.size());
    kept.add(point);
    return point;
  }

  private int search(int cell, int point) {
    int found = -1;
    for (int entry = latest.get(cell); entry >= 0; entry = earlier.get(entry)) {
      found = points.gap(kept.get(entry), point) <= tolerance ? kept.get(entry) : found;
    }
    return found;
  }

  /** Hashes a cell's x and y. Cells that collide only share a list. */
  private long column(int point, int dx, int dy) {
    return WordTable.scramble(WordTable.scramble(cell(point, 0, dx)) + cell(point, 1, dy));
  }

  private long cell(int point, int axis, int shift) {
    double at = points.coordinate(point, axis) + shift * tolerance;
    // Adding zero turns -0.0 into 0.0.
    return Double.doubleToLongBits((tolerance > 0 ? Math.rint(at / (CELL * tolerance)) : at) + 0.0);
  }
}
