package org.cellulate.operate.planar;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.design.Chip;
import org.cellulate.internal.support.IntList;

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

  /** Returns a copy in which the cells of another grid are on too. */
  CellGrid with(CellGrid other) {
    CellGrid both = copy();
    for (int cell = 0; cell < on.length; cell++) {
      both.on[cell] |= other.on[cell];
    }
    return both;
  }

  /** Returns a copy in which a cell that has no qubit is off. */
  CellGrid withoutEmptyChecks() {
    boolean[] checks = new boolean[on.length];
    for (int cell = 0; cell < on.length; cell++) {
      checks[cell] = hasCheck(cell);
    }
    return new CellGrid(width, checks);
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

  boolean hasCorner(int cell, int corner) {
    int offset = corner - cell;
    return offset == 0 || offset == 1 || offset == width || offset == width + 1;
  }

  /** Returns the cell of the same type that lies across a corner. */
  int across(int cell, int corner) {
    return 2 * corner - width - 1 - cell;
  }

  /** Returns the corner that two diagonal neighbours share. */
  int cornerBetween(int cell, int other) {
    return (cell + other + width + 1) / 2;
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

  /** Returns the corners that have a qubit, rising. */
  int[] qubits() {
    return IntStream.range(0, on.length).filter(this::hasQubit).toArray();
  }

  /** Returns the number of data qubits and ancillas. */
  int physicalQubits() {
    int count = 0;
    for (int i = 0; i < on.length; i++) {
      count += (hasQubit(i) ? 1 : 0) + (hasCheck(i) ? 1 : 0);
    }
    return count;
  }

  /** Says whether a cell is on and has a qubit. */
  boolean hasCheck(int cell) {
    return on[cell] && (on[cell - 1] || on[cell + 1] || on[cell - width] || on[cell + width]);
  }

  /**
   * Returns the fewest steps to each cell from some others, or -1 beyond a limit. A step goes to
   * any of the eight neighbours that is allowed, which none in the margin may be.
   */
  int[] depths(int[] from, IntPredicate allowed, int limit) {
    int[] depths = new int[on.length];
    Arrays.fill(depths, -1);
    IntList queue = new IntList();
    for (int cell : from) {
      depths[cell] = 0;
      queue.add(cell);
    }
    for (int i = 0; i < queue.size() && depths[queue.get(i)] < limit; i++) {
      for (int step = 0; step < 9; step++) {
        int next = queue.get(i) + (step / 3 - 1) * width + step % 3 - 1;
        if (depths[next] < 0 && allowed.test(next)) {
          depths[next] = depths[queue.get(i)] + 1;
          queue.add(next);
        }
      }
    }
    return depths;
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
