package org.cellulate.operate.planar;

import java.util.Arrays;
import org.cellulate.code.Basis;

/**
 * A line through a whole grid, along which two rows of cells are put in, or two columns. In the
 * words for rows: in each column it passes between an upper cell and a lower one, and from one
 * column to the next it moves by at most one row. It may move only where all is on or all off.
 *
 * <p>Each qubit on the line becomes three, and so does its share of any logical operator. No
 * boundary is made, split or joined, so the logical qubits stay. SeamFolding the new rows back on
 * the old takes each string to one of the same length, so no distance falls.
 */
final class Seam {
  private final boolean addsRows;

  /** For each column, the row of the lower cell. */
  private final int[] lower;

  /** Where two types of boundary meet on the line, one must grow. This is that of its checks. */
  private final Basis growing;

  Seam(boolean addsRows, int[] lower, Basis growing) {
    this.growing = growing;
    this.addsRows = addsRows;
    this.lower = lower;
  }

  static Seam straight(CellGrid grid, boolean addsRows, int lower) {
    int[] same = new int[addsRows ? grid.width : grid.height()];
    Arrays.fill(same, lower);
    return new Seam(addsRows, same, Basis.X);
  }

  /** Returns a cell by its places along the seam and across it. */
  static int cell(int width, boolean addsRows, int along, int across) {
    return addsRows ? across * width + along : along * width + across;
  }

  /** Returns the map that folds the stretched grid back on one like this. */
  SeamFolding folding(CellGrid grid) {
    int width = addsRows ? grid.width : grid.width + 2;
    int[] sources = new int[grid.size() + 2 * lower.length];
    for (int along = 0; along < lower.length; along++) {
      for (int across = 0; across < sources.length / lower.length; across++) {
        int old = across <= lower[along] ? across : across - 2;
        sources[cell(width, addsRows, along, across)] = cell(grid.width, addsRows, along, old);
      }
    }
    return new SeamFolding(grid.width, width, sources);
  }

  /**
   * Stretches a grid. A new cell is off only where it lengthens a link between two cells that are
   * off, since a copy of any other would be a new hole.
   */
  CellGrid stretch(CellGrid grid, SeamFolding folding) {
    CellGrid stretched = folding.pullBack(grid);
    int sideways = cell(grid.width, addsRows, 1, 0);
    for (int along = 1; along < lower.length - 1; along++) {
      int below = cell(grid.width, addsRows, along, lower[along]);
      int above = cell(grid.width, addsRows, along, lower[along] - 1);
      boolean isAboveLinked = false;
      boolean isBelowLinked = false;
      boolean hasQubit = false;
      for (int side = -sideways; side <= sideways; side += 2 * sideways) {
        boolean aboveLink = !grid.on[above] && !grid.on[below + side];
        boolean belowLink = !grid.on[below] && !grid.on[above + side];
        isAboveLinked |= aboveLink;
        isBelowLinked |= belowLink;
        hasQubit |= !aboveLink && !belowLink;
      }
      boolean meet = hasQubit && isAboveLinked && isBelowLinked;
      stretched.on[cell(stretched.width, addsRows, along, lower[along])] =
          !isBelowLinked || (meet && CellGrid.type(below) == growing);
      stretched.on[cell(stretched.width, addsRows, along, lower[along] + 1)] =
          !isAboveLinked || (meet && CellGrid.type(above) == growing);
    }
    return stretched.withoutEmptyChecks();
  }
}
