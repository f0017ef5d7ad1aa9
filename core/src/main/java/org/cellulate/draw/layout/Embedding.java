package org.cellulate.draw.layout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cellulate.draw.Viewpoint;
import org.cellulate.surface.Geometry;
import org.cellulate.surface.Surface;

/** A surface in the plane: a line for each side of each face, and a centre for each face. */
class Embedding {
  /** The straight pieces that stand for a curved side. */
  static final int CURVE_STEPS = 8;

  final Surface surface;

  /** The straight pieces in each side: one, or an even number. */
  final int steps;

  /** The start of each piece, side by side. */
  final Point[] points;

  final Point[] centres;

  /** The faces that lie outside their sides, as one of a sphere's must, with a radius for each. */
  final Map<Integer, Double> outerFaces = new HashMap<>();

  Embedding(Surface surface, int steps) {
    this.surface = surface;
    this.steps = steps;
    points = new Point[surface.sides() * steps];
    centres = new Point[surface.faces()];
  }

  static Embedding of(Surface surface, Geometry given, Viewpoint from) {
    Geometry geometry = ShutHoles.opened(surface, given);
    return switch (geometry.space()) {
      case PLANE -> flat(surface, geometry);
      case DISC -> new DiscEmbedding(surface, geometry);
      case SOLID -> new SolidView(surface, geometry, from);
    };
  }

  private static Embedding flat(Surface surface, Geometry geometry) {
    Embedding flat = new Embedding(surface, 1);
    Arrays.setAll(flat.points, side -> corner(geometry, side));
    Arrays.setAll(flat.centres, face -> Polygons.mean(flat.outline(face)));
    return flat;
  }

  static Point corner(Geometry geometry, int side) {
    return new Point(geometry.coordinate(side, 0), geometry.coordinate(side, 1));
  }

  /** Returns the point after {@code step} pieces of a side, counted from its edge's tail. */
  final Point along(int side, int step) {
    int walked = surface.isBackward(side) ? steps - step : step;
    return points[walked == steps ? surface.next(side) * steps : side * steps + walked];
  }

  final Point middle(int side) {
    return along(side, steps / 2).towards(along(side, (steps + 1) / 2), 0.5);
  }

  final double length(int side) {
    double length = 0;
    for (int step = 0; step < steps; step++) {
      length += along(side, step).distance(along(side, step + 1));
    }
    return length;
  }

  final double meanSide(int face) {
    return IntStream.range(surface.start(face), surface.end(face))
        .mapToDouble(this::length)
        .average()
        .orElseThrow();
  }

  /** Returns four times the area over the perimeter: the width of a square or a disc. */
  final double width(int face) {
    int sides = surface.end(face) - surface.start(face);
    return 4 * Math.abs(Polygons.area(outline(face))) / (sides * meanSide(face));
  }

  final List<Point> outline(int face) {
    return Arrays.asList(points).subList(surface.start(face) * steps, surface.end(face) * steps);
  }

  /** Says whether an edge has two sides that lie apart. */
  final boolean isSeam(int edge) {
    int side = surface.side(edge);
    int twin = surface.twin(side);
    double tolerance = 1e-4 * length(side);
    return twin >= 0
        && IntStream.of(0, steps / 2, steps)
            .anyMatch(step -> along(side, step).distance(along(twin, step)) > tolerance);
  }

  /** Adds the points of a line from the middle of a side to its face's centre. */
  void addSpoke(int side, Shapes shapes) {
    Point centre = centres[surface.face(side)];
    Double radius = outerFaces.get(surface.face(side));
    Point middle = middle(side);
    shapes
        .add(middle)
        .add(radius == null ? centre : centre.plus(middle.minus(centre).withLength(radius)));
  }

  /** Returns the faces in the order in which to paint them. */
  int[] paintingOrder() {
    return IntStream.range(0, surface.faces()).toArray();
  }

  /** Returns how brightly a face is lit, from 0 to 1. */
  double lighting(int face) {
    return 1;
  }

  /** Says whether a face's centre is in view. */
  boolean showsCentre(int face) {
    return true;
  }

  /** Says whether the point at {@code fraction} of the way along a side is in view. */
  boolean shows(int side, double fraction) {
    return true;
  }
}
