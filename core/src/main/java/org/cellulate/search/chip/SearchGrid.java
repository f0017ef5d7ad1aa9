package org.cellulate.search.chip;

import java.util.SplittableRandom;
import org.cellulate.code.Basis;
import org.cellulate.design.Chip;
import org.jspecify.annotations.Nullable;

/**
 * The grid of cells on which a search works, and the conversion between a {@link Chip} and rows of
 * words. It holds the die if there is one, and else has room for a long or a compact chip. The long
 * side runs down the rows, and spare rows and columns lie all round.
 */
final class SearchGrid {
  static final int BORDER = 2;

  /** The die, or null if the outline is free. */
  private final @Nullable Chip fixed;

  private final boolean transposed;

  /** The row of the chip's first cell, chosen so that X checks lie where row + column is even. */
  private final int top;

  private final Basis origin;
  private final long[] allowed;

  SearchGrid(ChipGoal goal) {
    fixed = goal.die();
    Chip start = goal.start();
    Chip shape = fixed != null ? fixed : start;
    Chip colours = start != null ? start : fixed;
    transposed = shape != null && shape.columns() > shape.rows();
    origin = colours == null ? Basis.X : colours.basis(0, 0);
    top = BORDER + (origin == Basis.X ? 0 : 1);
    if (fixed != null) {
      allowed = place(fixed, top + length(fixed) + BORDER, 0, 0);
    } else {
      int longest = goal.maxQubits() / Math.min(goal.distanceX(), goal.distanceZ());
      int side = (int) Math.sqrt(goal.maxQubits());
      int wanted = Math.max(Math.min(longest, 4 * side), goal.maxQubits() / 50);
      int rows = Math.max(wanted + goal.largerDistance(), start == null ? 0 : length(start)) + 12;
      long columns = ((1L << ChipGoal.MAX_WIDTH) - 1) << BORDER;
      allowed = CellSets.rows(rows, row -> row >= BORDER && row < rows - BORDER ? columns : 0);
    }
  }

  private static int length(Chip chip) {
    return Math.max(chip.rows(), chip.columns());
  }

  boolean isFixed() {
    return fixed != null;
  }

  int rows() {
    return allowed.length;
  }

  /** Returns the cells that may be on. */
  long[] allowed() {
    return allowed;
  }

  /** Returns the columns between the first that may be used and the last. */
  int width() {
    return Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(CellSets.columns(allowed)) - BORDER);
  }

  int height() {
    return Math.max(1, CellSets.lastRow(allowed) + 1 - BORDER);
  }

  /** Returns the allowed cells of a chip. Without a fixed die it lies in the middle. */
  long[] cells(Chip chip) {
    int down = isFixed() ? 0 : (height() - length(chip)) / 4 * 2;
    int right = isFixed() ? 0 : (width() - Math.min(chip.rows(), chip.columns())) / 4 * 2;
    return CellSets.both(allowed, place(chip, rows(), down, right));
  }

  /**
   * Returns some cells in the middle of the grid, mirrored at random either way, and {@code turned}
   * from rows to columns if asked. Each check keeps its type. What does not fit is lost.
   */
  long[] randomlyOriented(long[] cells, boolean turned, SplittableRandom random) {
    long columns = CellSets.columns(cells);
    int fromRow = (CellSets.firstRow(cells) + CellSets.lastRow(cells)) / 2;
    int fromColumn =
        (Long.numberOfTrailingZeros(columns) + Long.SIZE - 1 - Long.numberOfLeadingZeros(columns))
            / 2;
    int toRow = rows() / 2;
    int toColumn = Long.SIZE / 2 - ((fromRow + fromColumn + toRow) & 1);
    int down = random.nextBoolean() ? 1 : -1;
    int right = random.nextBoolean() ? 1 : -1;
    return CellSets.where(
        rows(),
        (r, c) ->
            CellSets.has(
                cells,
                fromRow + down * (turned ? c - toColumn : r - toRow),
                fromColumn + right * (turned ? r - toRow : c - toColumn)));
  }

  private long[] place(Chip chip, int rows, int down, int right) {
    return CellSets.where(
        rows,
        (r, c) -> {
          int along = r - top - down;
          int across = c - BORDER - right;
          return transposed ? chip.isOn(across, along) : chip.isOn(along, across);
        });
  }

  /** Returns the chip of some cells: the whole of a fixed die, or else just what they span. */
  Chip chip(long[] cells) {
    if (fixed != null) {
      return cut(cells, top, BORDER, length(fixed), Math.min(fixed.rows(), fixed.columns()));
    }
    int first = CellSets.firstRow(cells);
    long columns = CellSets.columns(cells);
    int left = Long.numberOfTrailingZeros(columns);
    int width = Long.SIZE - Long.numberOfLeadingZeros(columns) - left;
    return cut(cells, first, left, CellSets.lastRow(cells) + 1 - first, width);
  }

  private Chip cut(long[] cells, int first, int left, int length, int width) {
    Basis corner = ((first + left) & 1) == 0 ? Basis.X : Basis.Z;
    return transposed
        ? Chip.of(
            width, length, corner, i -> CellSets.has(cells, first + i % length, left + i / length))
        : Chip.of(
            length, width, corner, i -> CellSets.has(cells, first + i / width, left + i % width));
  }
}
