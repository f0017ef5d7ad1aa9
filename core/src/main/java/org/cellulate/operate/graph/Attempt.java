package org.cellulate.operate.graph;

/**
 * How one plan differs from the last, whose circuit lost distance to hook errors. The cheapest
 * changes come first.
 *
 * @param number from 0, which also seeds every random choice
 */
record Attempt(int number) {
  /** From this one on, a graphlike code is treated as any other, and so is no longer matchable. */
  private static final int FIRST_WITHOUT_CURVES = 6;

  boolean allowsCurves() {
    return number < FIRST_WITHOUT_CURVES;
  }

  /** Says whether a curve may split a vertex, where it could go round. */
  boolean allowsSplits() {
    return number < 2;
  }

  /** Returns how much longer than the distance a collar makes strings. */
  int margin() {
    return number / 2;
  }

  /** Returns how many more edges a graph gets than its code's distance needs. */
  int spareEdges() {
    return number % FIRST_WITHOUT_CURVES;
  }
}
