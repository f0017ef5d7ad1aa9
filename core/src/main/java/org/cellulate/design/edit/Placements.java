package org.cellulate.design.edit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cellulate.surface.Geometry;
import org.cellulate.surface.Surface;

/** Where the corners lie after an edit, given where they lay before. */
final class Placements {
  private Placements() {}

  /** Keeps the corners of {@code sides}. */
  static Geometry selected(Geometry old, int[] sides) {
    int dimensions = old.space().dimensions();
    double[] points = new double[sides.length * dimensions];
    Arrays.setAll(points, i -> old.coordinate(sides[i / dimensions], i % dimensions));
    return Geometry.of(old.space(), points);
  }

  /** Gives each side of a new face the corner of the old side that it is glued to. */
  static Geometry filled(Geometry old, Surface filled) {
    return selected(
        old,
        IntStream.range(0, filled.sides())
            .map(side -> side < old.corners() ? side : gluedCorner(filled, side))
            .toArray());
  }

  private static int gluedCorner(Surface surface, int side) {
    int twin = surface.twin(side);
    return surface.isBackward(side) == surface.isBackward(twin) ? twin : surface.next(twin);
  }

  /** Spreads each face's grid between its four corners. */
  static Geometry refined(Geometry old, int factor) {
    int dimensions = old.space().dimensions();
    double[] points = new double[old.corners() * factor * factor * dimensions];
    for (int side = 0; side < old.corners() * factor * factor; side++) {
      int cell = side / 4;
      int first = 4 * (cell / (factor * factor));
      int x = cell % factor + (side % 4 == 1 || side % 4 == 2 ? 1 : 0);
      int y = cell / factor % factor + side % 4 / 2;
      int[] weights = {(factor - x) * (factor - y), x * (factor - y), x * y, (factor - x) * y};
      double[] point =
          old.space() == Geometry.Space.DISC
              ? hyperbolicMean(old, first, weights)
              : mean(old, first, weights);
      System.arraycopy(point, 0, points, side * dimensions, dimensions);
    }
    return Geometry.of(old.space(), points);
  }

  private static double[] mean(Geometry old, int first, int[] weights) {
    double[] point = new double[old.space().dimensions()];
    for (int axis = 0; axis < point.length; axis++) {
      for (int i = 0; i < weights.length; i++) {
        point[axis] += weights[i] * old.coordinate(first + i, axis);
      }
      point[axis] /= Arrays.stream(weights).sum();
    }
    return point;
  }

  /** Averages on the hyperboloid, which keeps a point of an edge on that edge's arc. */
  private static double[] hyperbolicMean(Geometry old, int first, int[] weights) {
    double x = 0;
    double y = 0;
    double t = 0;
    for (int i = 0; i < weights.length; i++) {
      double u = old.coordinate(first + i, 0);
      double v = old.coordinate(first + i, 1);
      double scale = weights[i] / (1 - u * u - v * v);
      x += 2 * u * scale;
      y += 2 * v * scale;
      t += (1 + u * u + v * v) * scale;
    }
    double denominator = t + Math.sqrt(Math.max(0, t * t - x * x - y * y));
    return new double[] {x / denominator, y / denominator};
  }
}
