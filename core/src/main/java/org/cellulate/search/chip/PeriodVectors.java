package org.cellulate.search.chip;

/**
 * The repeats of a periodic pattern. It repeats along the first vector. Along the second it repeats
 * too if it is a tile, which makes a twisted torus, and ends if it is a strip.
 *
 * <p>The vectors must keep the checkerboard's colours, and turn as down does to right.
 */
record PeriodVectors(
    int downRows, int downColumns, int acrossRows, int acrossColumns, boolean isTile) {
  static PeriodVectors strip(int period, int shift, int width) {
    return new PeriodVectors(period, shift, 0, width, false);
  }

  /** Returns the cells in one repeat. */
  int area() {
    return downRows * acrossColumns - downColumns * acrossRows;
  }

  /**
   * Returns how many times the first vector must be taken from a cell to bring it to the repeat at
   * the origin.
   */
  int stepsDown(int row, int column) {
    return Math.floorDiv(row * acrossColumns - column * acrossRows, area());
  }

  int stepsAcross(int row, int column) {
    return Math.floorDiv(column * downRows - row * downColumns, area());
  }

  boolean covers(int row, int column) {
    return isTile || stepsAcross(row, column) == 0;
  }

  /** Returns the row of the equal cell in the repeat at the origin. */
  int reducedRow(int row, int column) {
    return row - stepsDown(row, column) * downRows - stepsAcross(row, column) * acrossRows;
  }

  int reducedColumn(int row, int column) {
    return column - stepsDown(row, column) * downColumns - stepsAcross(row, column) * acrossColumns;
  }
}
