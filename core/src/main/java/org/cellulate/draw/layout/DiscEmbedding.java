package org.cellulate.draw.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cellulate.surface.Geometry;
import org.cellulate.surface.Surface;

/**
 * A surface in the Poincaré disc. Means are taken on the hyperboloid, where a geodesic is the set
 * of weighted sums of its ends.
 */
final class DiscEmbedding extends Embedding {
  DiscEmbedding(Surface surface, Geometry geometry) {
    super(surface, CURVE_STEPS);
    for (int face = 0; face < surface.faces(); face++) {
      List<Point> corners = new ArrayList<>();
      for (int side = surface.start(face); side < surface.end(face); side++) {
        corners.add(corner(geometry, side));
        Point[] arc = geodesic(corner(geometry, side), corner(geometry, surface.next(side)));
        System.arraycopy(arc, 0, points, side * steps, steps);
      }
      centres[face] = mean(corners);
    }
  }

  @Override
  void addSpoke(int side, Shapes shapes) {
    Arrays.stream(geodesic(middle(side), centres[surface.face(side)])).forEach(shapes::add);
  }

  /** Cuts a geodesic into pieces of equal hyperbolic length, by halving. */
  private static Point[] geodesic(Point from, Point to) {
    Point[] arc = new Point[CURVE_STEPS + 1];
    arc[0] = from;
    arc[CURVE_STEPS] = to;
    for (int gap = CURVE_STEPS / 2; gap > 0; gap /= 2) {
      for (int i = gap; i < CURVE_STEPS; i += 2 * gap) {
        arc[i] = mean(List.of(arc[i - gap], arc[i + gap]));
      }
    }
    return arc;
  }

  private static Point mean(List<Point> points) {
    Point space = new Point(0, 0);
    double time = 0;
    for (Point point : points) {
      double gap = Math.max(1 - point.dot(point), 1e-12);
      space = space.plus(point.times(2 / gap));
      time += (2 - gap) / gap;
    }
    return space.times(1 / (time + Math.sqrt(Math.max(0, time * time - space.dot(space)))));
  }
}
