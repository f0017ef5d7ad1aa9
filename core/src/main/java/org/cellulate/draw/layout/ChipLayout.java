package org.cellulate.draw.layout;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.design.Chip;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.operate.deform.CheckCells.GridPoint;

/** The checkerboard of a chip: a qubit at (column, row), and rounded checks at the rim. */
final class ChipLayout {
  /** The steps right and down to a cell's corners, clockwise from the top left. */
  private static final int[][] CORNERS = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};

  private static final double ROOM = 1.2;

  private ChipLayout() {}

  /** The code gives the checks their numbers, which on a chip's surface do not run by rows. */
  static Layout of(Chip chip, CssCode code) {
    Map<Pauli, Deque<Point>> cellsOfCheck = new HashMap<>();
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
          if (qubits[row + corner[1]][column + corner[0]] >= 0) {
            support.add(qubits[row + corner[1]][column + corner[0]]);
          }
        }
        if (chip.isOn(row, column)) {
          cellsOfCheck
              .computeIfAbsent(
                  Pauli.of(chip.basis(row, column), support.toArray()),
                  check -> new ArrayDeque<>(1))
              .add(new Point(column + 0.5, row + 0.5));
        }
      }
    }
    for (Basis basis : Basis.values()) {
      SparseMatrix checks = code.checks(basis);
      for (int check = 0; check < checks.rows(); check++) {
        int[] support = checks.row(check);
        Point middle = Objects.requireNonNull(cellsOfCheck.get(Pauli.of(basis, support))).remove();
        CheckTiles.add(layout, basis, support, middle, ROOM);
      }
    }
    return layout;
  }

  /** Lays out a code whose qubits and checks, X checks first, have known corners and cells. */
  static Layout of(CssCode code, List<GridPoint> corners, List<GridPoint> cells) {
    Layout layout = new Layout(Layout.Kind.TILES);
    Shapes dots = layout.shapes(Layer.QUBITS);
    corners.forEach(corner -> dots.add(corner.x(), corner.y()).finish(dots.count(), ROOM));
    for (int check = 0; check < cells.size(); check++) {
      Basis basis = check < code.checks(Basis.X).rows() ? Basis.X : Basis.Z;
      Point middle = new Point(cells.get(check).x() + 0.5, cells.get(check).y() + 0.5);
      CheckTiles.add(layout, basis, code.checks().get(check).qubits(), middle, ROOM);
    }
    return layout;
  }
}
