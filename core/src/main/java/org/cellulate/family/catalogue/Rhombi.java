package org.cellulate.family.catalogue;

import java.util.List;
import java.util.function.IntPredicate;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.gf2.SparseMatrix;

/**
 * The rhombus codes. A unit is three levels of two qubits, with an X check on its top two levels,
 * one on its bottom two, and a Z check down each side. Stacked units share a level and merge their
 * X checks there; units side by side merge their facing Z checks.
 */
final class Rhombi {
  private final int rows;
  private final int columns;
  private final IntPredicate filled;

  /** The left qubit of each level, column by column, or -1. The right one comes next. */
  private final int[] leftQubit;

  private int n;

  private Rhombi(Arguments arguments, int rows, int columns, IntPredicate filled) {
    arguments.requireQubits(2.0 * (2.0 * rows + 1) * columns);
    this.rows = rows;
    this.columns = columns;
    this.filled = filled;
    leftQubit = new int[(2 * rows + 1) * columns];
    for (int at = 0; at < leftQubit.length; at++) {
      int level = at % (2 * rows + 1);
      int column = at / (2 * rows + 1);
      boolean present = hasUnit(level / 2, column) || hasUnit(Math.floorDiv(level - 1, 2), column);
      leftQubit[at] = present ? n : -1;
      n += present ? 2 : 0;
    }
  }

  static Design<CssCode> rectangle(Arguments arguments) {
    return new Rhombi(arguments, arguments.number(0), arguments.number(1), unit -> true)
        .design(arguments.name());
  }

  static Design<CssCode> shape(Arguments arguments) {
    String text = arguments.text(0);
    List<String> picture = List.of(text.split("/", -1));
    int columns = picture.get(0).length();
    if (!text.matches("[01/]*") || !text.contains("1")) {
      throw arguments.refuse("the picture must be 0s and 1s, with at least one 1");
    }
    if (picture.stream().anyMatch(row -> row.length() != columns)) {
      throw arguments.refuse("the picture's rows must be equally long");
    }
    String units = String.join("", picture);
    return new Rhombi(arguments, picture.size(), columns, unit -> units.charAt(unit) == '1')
        .design(arguments.name());
  }

  private boolean hasUnit(int row, int column) {
    return row >= 0
        && row < rows
        && column >= 0
        && column < columns
        && filled.test(row * columns + column);
  }

  private int left(int level, int column) {
    return leftQubit[column * (2 * rows + 1) + level];
  }

  private Design<CssCode> design(String name) {
    return Design.of(name, CssCode.of(xChecks(), zChecks())).withQubitCoordinates(honeycomb());
  }

  private SparseMatrix xChecks() {
    SparseMatrix.Builder checks = SparseMatrix.builder(n);
    for (int column = 0; column < columns; column++) {
      for (int row = 0; row <= rows; row++) {
        if (left(2 * row, column) >= 0) {
          int last = 2 * row + (hasUnit(row, column) ? 1 : 0);
          for (int level = 2 * row - (hasUnit(row - 1, column) ? 1 : 0); level <= last; level++) {
            checks.add(left(level, column)).add(left(level, column) + 1);
          }
          checks.endRow();
        }
      }
    }
    return checks.build();
  }

  private SparseMatrix zChecks() {
    SparseMatrix.Builder checks = SparseMatrix.builder(n);
    for (int column = 0; column <= columns; column++) {
      for (int row = 0; row < rows; row++) {
        for (int level = 2 * row; level <= 2 * row + 2; level++) {
          if (hasUnit(row, column - 1)) {
            checks.add(left(level, column - 1) + 1);
          }
          if (hasUnit(row, column)) {
            checks.add(left(level, column));
          }
        }
        if (hasUnit(row, column - 1) || hasUnit(row, column)) {
          checks.endRow();
        }
      }
    }
    return checks.build();
  }

  /** Places the qubits as the paper does, which makes each whole check a regular hexagon. */
  private double[] honeycomb() {
    double[] coordinates = new double[2 * n];
    for (int column = 0; column < columns; column++) {
      for (int level = 0; level <= 2 * rows; level++) {
        for (int side = 0; side < 2 && left(level, column) >= 0; side++) {
          int at = 2 * (left(level, column) + side);
          coordinates[at] = 3 * column + (2 * side - 1) * (level % 2 == 0 ? 1 : 0.5);
          coordinates[at + 1] = level * Math.sqrt(3) / 2;
        }
      }
    }
    return coordinates;
  }
}
