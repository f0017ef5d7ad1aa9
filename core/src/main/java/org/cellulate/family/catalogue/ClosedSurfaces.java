package org.cellulate.family.catalogue;

import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.internal.support.Numbering;
import org.cellulate.surface.Surface;

/** A surface of every closed kind at any distance, after Bombin and Martin-Delgado. */
final class ClosedSurfaces {
  private ClosedSurfaces() {}

  static Design<CssCode> projective(Arguments arguments) {
    return gluedSquare(arguments, arguments.number(0), true);
  }

  static Design<CssCode> klein(Arguments arguments) {
    return gluedSquare(arguments, arguments.number(0), false);
  }

  static Design<CssCode> genus(Arguments arguments) {
    int distance = arguments.number(1);
    arguments.requireQubits(arguments.number(0) * (1.0 + (double) distance * distance));
    return connectedSum(Tori.optimal(arguments, distance), arguments.number(0));
  }

  static Design<CssCode> crosscaps(Arguments arguments) {
    int distance = arguments.number(1);
    arguments.requireQubits(2.0 * arguments.number(0) * distance * distance);
    return connectedSum(gluedSquare(arguments, distance, true), arguments.number(0));
  }

  private static Design<CssCode> connectedSum(Design<CssCode> piece, int copies) {
    return copies == 1
        ? piece
        : Design.of(piece.name(), connectedSum(piece.surface().orElseThrow(), copies));
  }

  /** Doubles, so that many copies cost linear time. */
  private static Surface connectedSum(Surface piece, int copies) {
    if (copies == 1) {
      return piece;
    }
    Surface half = connectedSum(piece, copies / 2);
    Surface even = half.connectedSum(half);
    return copies % 2 == 0 ? even : even.connectedSum(piece);
  }

  /** Glues a square's right side to its left one upside down, and its bottom to its top. */
  private static Design<CssCode> gluedSquare(Arguments arguments, int size, boolean flipBottom) {
    arguments.requireQubits(2.0 * size * size);
    Surface.Builder surface = Surface.builder();
    Numbering edges = new Numbering(2 * size * size);
    int[] places = new int[2 * size * size];
    int last = size - 1;
    for (int face = 0; face < size * size; face++) {
      int x = face % size;
      int y = face / size;
      int right = x < last ? face + 1 : (last - y) * size;
      int below = y < last ? face + size : flipBottom ? last - x : x;
      surface.addSide(edges.of(2 * face), false);
      surface.addSide(edges.of(2 * right + 1), x == last);
      surface.addSide(edges.of(2 * below), y < last || !flipBottom);
      surface.addSide(edges.of(2 * face + 1), true).endFace();
      places[2 * face] = x;
      places[2 * face + 1] = y;
    }
    return Design.of(arguments.name(), surface.build())
        .withGeometry(() -> FaceLattice.UPRIGHT.geometry(places));
  }
}
