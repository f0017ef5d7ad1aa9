package org.cellulate.draw.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cellulate.code.Pauli;

/** Checks that mix letters, as faces whose corners show the letter on each qubit. */
final class LetterFaces {
  private LetterFaces() {}

  /** Adds a check on qubits that are placed. A half-disc faces {@code aim}. */
  static void add(Layout layout, Pauli check, Point aim, double room) {
    Shapes qubits = layout.shapes(Layer.QUBITS);
    List<Point> points = Arrays.stream(check.qubits()).mapToObj(qubits::point).toList();
    List<Point> hull = Polygons.hull(points);
    List<Point> outline = hull.size() >= 3 ? hull : CheckTiles.rounded(hull, aim, room);
    Shapes faces = layout.shapes(Layer.FACES);
    outline.forEach(faces::add);
    faces.finish(faces.count(), room);
    for (int qubit : check.qubits()) {
      Point own = qubits.point(qubit);
      List<Point> corner = outline;
      for (Point other : points) {
        corner = nearer(corner, own, other);
      }
      Shapes corners =
          layout.shapes(
              switch (check.letter(qubit)) {
                case 'X' -> Layer.X_CORNERS;
                case 'Y' -> Layer.Y_CORNERS;
                default -> Layer.Z_CORNERS;
              });
      corner.forEach(corners::add);
      corners.finish(qubit, room);
    }
  }

  /**
   * Returns the part of a convex polygon that is no farther from {@code own} than from {@code
   * other}.
   */
  private static List<Point> nearer(List<Point> polygon, Point own, Point other) {
    Point middle = own.towards(other, 0.5);
    Point inward = own.minus(other);
    List<Point> kept = new ArrayList<>();
    for (int i = 0; i < polygon.size(); i++) {
      Point from = polygon.get(i);
      Point to = polygon.get((i + 1) % polygon.size());
      double start = from.minus(middle).dot(inward);
      double end = to.minus(middle).dot(inward);
      if (start >= 0) {
        kept.add(from);
      }
      if ((start < 0) != (end < 0)) {
        kept.add(from.towards(to, start / (start - end)));
      }
    }
    return kept;
  }
}
