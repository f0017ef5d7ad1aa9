package org.cellulate.operate.planar;

import java.util.Arrays;
import org.cellulate.code.Basis;
import org.cellulate.design.Chip;

/**
 * The cells of a die, some of them on, by the rules of {@link Chip}. Cell i is in row {@code i /
 * width}, and corner i is its top left corner. The first cell is an X cell. The outer {@link
 * #MARGIN} rows and columns stay off, so no step to a neighbour needs a bounds check.
 */
final class CellGrid {
  /** Even, so that a margin changes no cell's type. */
  static final int MARGIN = 2;

  /** Odd, so that the X cells are those with even numbers. */
  final int width;

  final boolean[] on;

  /** Makes a grid of at least so many columns and rows, margins included, with no cell on. */
  CellGrid(int columns, int rows) {
    this(columns | 1, new boolean[(columns | 1) * rows]);
  }

  CellGrid(int width, boolean[] on) {
    this.width = width;
    this.on = on;
  }

  CellGrid copy() {
    return new CellGrid(width, on.clone());
  }

  /** Returns a copy with some cells off. */
  CellGrid without(int[] cells) {
    CellGrid rest = copy();
    for (int cell : cells) {
      rest.on[cell] = false;
    }
    return rest;
  }

  int size() {
    return on.length;
  }

  int height() {
    return on.length / width;
  }

  static Basis type(int cell) {
    return (cell & 1) == 0 ? Basis.X : Basis.Z;
  }

  /** Returns one of a cell's four corners, in reading order. */
  int corner(int cell, int which) {
    return cell + (which & 1) + (which >> 1) * width;
  }

  /** Returns the cell of the same type that lies across a corner. */
  int across(int cell, int corner) {
    return 2 * corner - width - 1 - cell;
  }

  /** Returns the lower of the two cells of one type at a corner. */
  static int cellAt(int corner, Basis type) {
    return type(corner) == type ? corner : corner - 1;
  }

  boolean hasQubit(int corner) {
    return corner > width
        && (on[corner] || on[corner - width - 1])
        && (on[corner - 1] || on[corner - width]);
  }

  /** Says whether a cell is on and has a qubit. */
  boolean hasCheck(int cell) {
    return on[cell] && (on[cell - 1] || on[cell + 1] || on[cell - width] || on[cell + width]);
  }

  /** Returns the L-infinity distance, which is the length of a string on an unbroken lattice. */
  int separation(int first, int second) {
    return Math.max(
        Math.abs(first % width - second % width), Math.abs(first / width - second / width));
  }

  /** Turns on a rectangle of cells, given its top left one. */
  void fill(int first, int columns, int rows) {
    for (int row = 0; row < rows; row++) {
      Arrays.fill(on, first + row * width, first + row * width + columns, true);
    }
  }

  /** Turns on the cells of one type in a rectangle. */
  void fill(int first, int columns, int rows, Basis type) {
    for (int i = 0; i < columns * rows; i++) {
      int cell = first + i / columns * width + i % columns;
      on[cell] |= type(cell) == type;
    }
  }

  /**
   * Turns on a rotated patch, given the top left one of its (d - 1) x (d - 1) inner cells, and the
   * letter of the logical operator that runs down it.
   */
  void addPatch(int first, int distance, Basis down) {
    fill(first, distance - 1, distance - 1);
    fill(first - width, distance - 1, distance + 1, down);
    fill(first - 1, distance + 1, distance - 1, down.other());
  }

  /** Returns the corners of a straight line, which goes on by {@code step}. */
  static int[] line(int first, int step, int length) {
    int[] corners = new int[length];
    Arrays.setAll(corners, i -> first + i * step);
    return corners;
  }
}
