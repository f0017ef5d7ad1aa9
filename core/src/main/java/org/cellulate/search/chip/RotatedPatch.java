package org.cellulate.search.chip;

import java.util.Optional;
import org.cellulate.code.Basis;

/** The rotated patch, the smallest chip of given distances, with which every search starts. */
final class RotatedPatch {
  private RotatedPatch() {}

  /** Returns the patch at the first place where the die has room for it, either way round. */
  static Optional<long[]> fit(ChipGoal goal, SearchGrid grid) {
    int[] allowed = CellSets.list(CellSets.widened(grid.allowed(), 1));
    for (int i = 0; i < allowed.length; i++) {
      // A free chip starts in the middle.
      int corner = allowed[grid.isFixed() ? i : (i + allowed.length / 2) % allowed.length];
      for (Basis sides : Basis.values()) {
        // X checks at the sides make Z logicals run down the patch.
        int rows = goal.distance(sides.other());
        int columns = goal.distance(sides);
        CellSets.Rule patch = (r, c) -> holds(rows, columns, sides, corner, r, c);
        if (fits(grid, patch, corner, rows, columns)) {
          return Optional.of(CellSets.where(grid.rows(), patch));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns a square patch on a grid of its own. */
  static long[] alone(int distance) {
    return CellSets.where(
        distance + 1, (r, c) -> holds(distance, distance, Basis.X, SearchGrid.BORDER, r, c));
  }

  private static boolean holds(
      int rows, int columns, Basis sides, int corner, int row, int column) {
    int down = row - (corner >> 6);
    int right = column - (corner & 63);
    boolean ofSides = ((row + column) & 1) == (sides == Basis.X ? 0 : 1);
    boolean innerRow = down > 0 && down < rows;
    boolean innerColumn = right > 0 && right < columns;
    return ofSides
        ? innerRow && right >= 0 && right <= columns
        : innerColumn && down >= 0 && down <= rows;
  }

  private static boolean fits(
      SearchGrid grid, CellSets.Rule patch, int corner, int rows, int columns) {
    for (int row = corner >> 6; row <= (corner >> 6) + rows; row++) {
      for (int column = corner & 63; column <= (corner & 63) + columns; column++) {
        if (patch.holds(row, column) && !CellSets.has(grid.allowed(), row, column)) {
          return false;
        }
      }
    }
    return true;
  }
}
