package org.cellulate.operate.planar;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.internal.support.IntList;

/** A map from a stretched grid to the old one, which takes diagonal neighbours to such. */
final class SeamFolding {
  private final int oldWidth;
  private final int width;

  /** The old cell of each new one. */
  private final int[] sources;

  SeamFolding(int oldWidth, int width, int[] sources) {
    this.oldWidth = oldWidth;
    this.width = width;
    this.sources = sources;
  }

  static SeamFolding identity(CellGrid grid) {
    return new SeamFolding(grid.width, grid.width, IntStream.range(0, grid.size()).toArray());
  }

  /** Returns the map for this stretch and then another. */
  SeamFolding then(SeamFolding next) {
    int[] first = new int[next.sources.length];
    Arrays.setAll(first, cell -> sources[next.sources[cell]]);
    return new SeamFolding(oldWidth, next.width, first);
  }

  /** Returns the grid on which each cell is as its old one. */
  CellGrid pullBack(CellGrid old) {
    boolean[] on = new boolean[sources.length];
    for (int cell = 0; cell < on.length; cell++) {
      on[cell] = old.on[sources[cell]];
    }
    return new CellGrid(width, on);
  }

  /**
   * Returns an old operator on the stretched grid. A qubit is known by its two cells of the
   * operator's own type, and is in the operator if theirs was. That keeps every commutator.
   */
  int[] pullBack(Basis letter, int[] operator, CellGrid stretched) {
    BitSet old = new BitSet();
    Arrays.stream(operator).forEach(old::set);
    IntList corners = new IntList();
    for (int corner = 0; corner < sources.length; corner++) {
      if (stretched.hasQubit(corner)) {
        int cell = CellGrid.cellAt(corner, letter);
        if (old.get((sources[cell] + sources[stretched.across(cell, corner)] + oldWidth + 1) / 2)) {
          corners.add(corner);
        }
      }
    }
    return corners.toArray();
  }
}
