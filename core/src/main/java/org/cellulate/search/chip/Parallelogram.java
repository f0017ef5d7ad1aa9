package org.cellulate.search.chip;

import java.util.SplittableRandom;

/**
 * A parallelogram of cells on the grid, whose rows each start {@code slant} columns further right.
 */
record Parallelogram(int top, int left, int rows, int columns, double slant) {
  /**
   * Returns an outline of about {@code area} cells and a random shape, as far as the grid has room.
   */
  static Parallelogram ofArea(SearchGrid grid, double area, double slant, SplittableRandom random) {
    double side = Math.sqrt(area);
    int narrow = (int) Math.round(side * random.nextDouble(0.65, 1.05));
    int columns = Math.min(grid.width(), Math.max(narrow, (int) Math.ceil(area / grid.height())));
    int rows = (int) Math.min(grid.height(), Math.max(1, Math.round(area / columns)));
    int top = SearchGrid.BORDER + place(grid, grid.height() - rows, random);
    int left = SearchGrid.BORDER + place(grid, grid.width() - columns, random);
    return new Parallelogram(top, left, rows, columns, slant);
  }

  /** Returns some rows of the whole grid. */
  static Parallelogram across(SearchGrid grid, int rows, SplittableRandom random) {
    return new Parallelogram(
        SearchGrid.BORDER + place(grid, grid.height() - rows, random), 0, rows, Long.SIZE, 0);
  }

  /** A free chip starts in the middle, in either colouring, and has room to grow on every side. */
  private static int place(SearchGrid grid, int spare, SplittableRandom random) {
    return grid.isFixed() ? random.nextInt(spare + 1) : (spare + 2 * random.nextInt(2)) / 2;
  }

  boolean holds(int row, int column) {
    long across = column - left - Math.round(slant * (row - top - rows / 2));
    return row >= top && row < top + rows && across >= 0 && across < columns;
  }
}
