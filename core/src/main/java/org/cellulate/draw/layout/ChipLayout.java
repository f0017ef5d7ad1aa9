package org.cellulate.draw.layout;

import org.cellulate.design.Chip;
import org.cellulate.internal.support.IntList;

/** The checkerboard of a chip: a qubit at (column, row), and rounded checks at the rim. */
final class ChipLayout {
  /** The steps right and down to a cell's corners, clockwise from the top left. */
  private static final int[][] CORNERS = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};

  private static final double ROOM = 1.2;

  private ChipLayout() {}

  static Layout of(Chip chip) {
    Layout layout = new Layout(Layout.Kind.TILES);
    int[][] qubits = new int[chip.rows() + 1][chip.columns() + 1];
    Shapes dots = layout.shapes(Layer.QUBITS);
    for (int row = 0; row <= chip.rows(); row++) {
      for (int column = 0; column <= chip.columns(); column++) {
        qubits[row][column] = chip.hasQubit(row, column) ? dots.count() : -1;
        if (chip.hasQubit(row, column)) {
          dots.add(column, row).finish(dots.count(), ROOM);
        }
      }
    }
    for (int row = 0; row < chip.rows(); row++) {
      for (int column = 0; column < chip.columns(); column++) {
        IntList support = new IntList(4);
        for (int[] corner : CORNERS) {
          layout.shapes(Layer.CHIP_CELLS).add(column + corner[0], row + corner[1]);
          if (qubits[row + corner[1]][column + corner[0]] >= 0) {
            support.add(qubits[row + corner[1]][column + corner[0]]);
          }
        }
        layout.shapes(Layer.CHIP_CELLS).finish(row * chip.columns() + column, ROOM);
        if (chip.isOn(row, column)) {
          Point middle = new Point(column + 0.5, row + 0.5);
          CheckTiles.add(layout, chip.basis(row, column), support.toArray(), middle, ROOM);
        }
      }
    }
    return layout;
  }
}
