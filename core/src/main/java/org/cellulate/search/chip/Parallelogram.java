package org.cellulate.search.chip;

import java.util.SplittableRandom;

/** A parallelogram of cells on a die, whose rows each start {@code slant} columns further right. */
record Parallelogram(int top, int left, int rows, int columns, double slant) {
  /**
   * Returns an outline of about {@code area} cells and a random shape, as far as the die has room.
   */
  static Parallelogram ofArea(Die die, double area, double slant, SplittableRandom random) {
    double side = Math.sqrt(area);
    int narrow = (int) Math.round(side * random.nextDouble(0.65, 1.05));
    int columns = Math.min(die.width(), Math.max(narrow, (int) Math.ceil(area / die.height())));
    int rows = (int) Math.min(die.height(), Math.max(1, Math.round(area / columns)));
    int top = Die.BORDER + place(die, die.height() - rows, random);
    int left = Die.BORDER + place(die, die.width() - columns, random);
    return new Parallelogram(top, left, rows, columns, slant);
  }

  /** Returns some rows of the whole die. */
  static Parallelogram across(Die die, int rows, SplittableRandom random) {
    return new Parallelogram(
        Die.BORDER + place(die, die.height() - rows, random), 0, rows, Long.SIZE, 0);
  }

  /** A free chip starts in the middle, in either colouring, and has room to grow on every side. */
  private static int place(Die die, int spare, SplittableRandom random) {
    return die.isFixed() ? random.nextInt(spare + 1) : (spare + 2 * random.nextInt(2)) / 2;
  }

  boolean holds(int row, int column) {
    long across = column - left - Math.round(slant * (row - top - rows / 2));
    return row >= top && row < top + rows && across >= 0 && across < columns;
  }
}
