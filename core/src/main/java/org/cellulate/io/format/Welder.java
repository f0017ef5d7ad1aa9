package org.cellulate.io.format;

/** Finds points that coincide, in constant time for each, by hashing the cells of a fine grid. */
final class Welder {
  /** A cell's side, in tolerances. Most points are then far from every wall. */
  private static final int CELL = 16;

  private final Points points;
  private final double tolerance;

  /** The points that were the first at their places, each plus one, with linear probing. */
  private final int[] table;

  /** Makes room for {@code count} points, which coincide within a tolerance on every axis. */
  Welder(Points points, int count, double tolerance) {
    this.points = points;
    this.tolerance = tolerance;
    table = new int[Integer.highestOneBit(count + count / 2 + 1) * 2];
  }

  /** Returns the earliest point given that coincides with this one, which may be itself. */
  int first(int point) {
    // The corners of a box round the point lie in every cell that a neighbour can.
    int home = slot(point, 0, 0, 0);
    int found = search(home, point);
    for (int corner = 0; corner < 8 && found < 0 && tolerance > 0; corner++) {
      int slot = slot(point, (corner & 1) * 2 - 1, (corner & 2) - 1, (corner & 4) / 2 - 1);
      found = slot == home ? -1 : search(slot, point);
    }
    if (found >= 0) {
      return found;
    }
    while (table[home] != 0) {
      home = (home + 1) & (table.length - 1);
    }
    table[home] = point + 1;
    return point;
  }

  private int search(int from, int point) {
    for (int slot = from; table[slot] != 0; slot = (slot + 1) & (table.length - 1)) {
      if (points.gap(table[slot] - 1, point) <= tolerance) {
        return table[slot] - 1;
      }
    }
    return -1;
  }

  private int slot(int point, int dx, int dy, int dz) {
    long hash = mix(mix(mix(cell(point, 0, dx)) + cell(point, 1, dy)) + cell(point, 2, dz));
    return (int) hash & (table.length - 1);
  }

  private long cell(int point, int axis, int shift) {
    double at = points.coordinate(point, axis) + shift * tolerance;
    // Adding zero turns -0.0 into 0.0.
    return Double.doubleToLongBits((tolerance > 0 ? Math.rint(at / (CELL * tolerance)) : at) + 0.0);
  }

  private static long mix(long value) {
    long product = (value ^ (value >>> 32)) * 0x9E3779B97F4A7C15L;
    return product ^ (product >>> 32);
  }
}
