package org.cellulate.family.catalogue;

import org.cellulate.code.CssCode;
import org.cellulate.design.Design;

/** The planar architectures with holes, after Delfosse, Iyer and Poulin. Every rim is closed. */
final class Holes {
  private Holes() {}

  static Design<CssCode> square(Arguments arguments) {
    int size = arguments.number(2);
    int columns = arguments.number(1);
    return closedSquares(
        arguments, (long) arguments.number(0) * columns, columns, size, 4 * size - 1);
  }

  /** The holes are just large enough that the way round one has d edges. */
  static Design<CssCode> disc(Arguments arguments) {
    int holes = arguments.number(0);
    int distance = arguments.number(1);
    return closedSquares(
        arguments, holes, (int) Math.ceil(Math.sqrt(holes)), (distance + 3) / 4, distance - 1);
  }

  private static Design<CssCode> closedSquares(
      Arguments arguments, long holes, int columns, int size, int gap) {
    int pitch = size + gap;
    double rows = Math.ceil((double) holes / columns);
    LatticeRegion region =
        new LatticeRegion(
            arguments, FaceLattice.UPRIGHT, (double) columns * pitch + gap, rows * pitch + gap);
    for (int hole = 0; hole < holes; hole++) {
      int x = gap + hole % columns * pitch;
      int y = gap + hole / columns * pitch;
      region.cut(x, x + size - 1, y, y + size - 1);
    }
    return region.design();
  }

  static Design<CssCode> diamond(Arguments arguments) {
    int size = arguments.number(2);
    int distance = 4 * (2 * size - 1);
    int pitch = distance + 2 * size - 2;
    int first = distance + size - 1;
    LatticeRegion region = diagonalRegion(arguments, pitch, distance);
    forEachHole(
        arguments, 0, (i, j) -> cutDiamond(region, first + i * pitch, first + j * pitch, size));
    return region.design();
  }

  static Design<CssCode> mixed(Arguments arguments) {
    int size = arguments.number(2);
    LatticeRegion region = diagonalRegion(arguments, 4 * size, 2 * size);
    forEachHole(
        arguments,
        0,
        (i, j) -> {
          int u = (3 + 4 * i) * size;
          int v = (3 + 4 * j) * size;
          cutDiamond(region, u, v, size);
          openTwoSides(region, u, v, size, (i + j) % 2 == 0, size - 1);
        });
    return region.design();
  }

  static Design<CssCode> interleaved(Arguments arguments) {
    int size = arguments.number(2);
    int pitch = 10 * size;
    LatticeRegion region = diagonalRegion(arguments, pitch, 8 * size);
    forEachHole(
        arguments,
        0,
        (i, j) ->
            region.cut(
                8 * size + i * pitch, (i + 1) * pitch, 8 * size + j * pitch, (j + 1) * pitch - 2));
    forEachHole(
        arguments,
        1,
        (i, j) -> {
          int u = 4 * size + i * pitch;
          int v = 4 * size + j * pitch;
          cutDiamond(region, u, v, size);
          openTwoSides(region, u, v, size, true, size);
          openTwoSides(region, u, v, size, false, size);
        });
    return region.design();
  }

  private static LatticeRegion diagonalRegion(Arguments arguments, double pitch, int margin) {
    return new LatticeRegion(
        arguments,
        FaceLattice.DIAGONAL,
        arguments.number(1) * pitch + margin,
        arguments.number(0) * pitch + margin);
  }

  private interface HoleAction {
    void apply(int column, int row);
  }

  /** Visits h x w places, with {@code extra} more rows and columns. */
  private static void forEachHole(Arguments arguments, int extra, HoleAction action) {
    int rows = arguments.number(0) + extra;
    int columns = arguments.number(1) + extra;
    for (int hole = 0; hole < rows * columns; hole++) {
      action.apply(hole % columns, hole / columns);
    }
  }

  private static void cutDiamond(LatticeRegion region, int u, int v, int size) {
    region.cut(u - size + 1, u + size - 1, v - size + 1, v + size - 1);
  }

  /** Opens the middle {@code 2 * half} edges of two opposite sides of a diamond hole. */
  private static void openTwoSides(
      LatticeRegion region, int u, int v, int size, boolean atConstantU, int half) {
    for (int along = 1 - 2 * half; along < 2 * half; along += 2) {
      for (int across : new int[] {1 - 2 * size, 2 * size - 1}) {
        region.open(2 * u + (atConstantU ? across : along), 2 * v + (atConstantU ? along : across));
      }
    }
  }
}
