package org.cellulate.draw.layout;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The outline of a flattened surface. */
final class RimPolygon {
  private RimPolygon() {}

  /**
   * Spreads {@code count} points clockwise round a polygon in the unit circle, whose corners are
   * the points listed, and whose first side is level. Fewer than three corners give the circle.
   */
  static Point[] of(int count, int[] corners) {
    Point[] places = new Point[count];
    int first = corners.length == 0 ? 0 : corners[0];
    if (corners.length < 3) {
      Arrays.setAll(places, i -> Point.polar(1, Math.PI + 2 * Math.PI * (i - first) / count));
      return places;
    }
    int[] lengths = new int[corners.length];
    Arrays.setAll(
        lengths, i -> Math.floorMod(corners[(i + 1) % corners.length] - corners[i], count));
    // Between sides in proportion and equal sides, so that short ones have room for their marks.
    double[] arcs = Arrays.stream(lengths).mapToDouble(length -> Math.pow(length, 0.75)).toArray();
    double perArc = 2 * Math.PI / Arrays.stream(arcs).sum();
    double angle = -Math.PI / 2 - arcs[0] * perArc / 2;
    for (int side = 0; side < corners.length; side++) {
      Point from = Point.polar(1, angle);
      angle += arcs[side] * perArc;
      for (int i = 0; i < lengths[side]; i++) {
        places[(corners[side] + i) % count] =
            from.towards(Point.polar(1, angle), (double) i / lengths[side]);
      }
    }
    return places;
  }

  /** Says whether no two sides cross, by a sweep from left to right. */
  static boolean isSimple(Point[] outline) {
    int count = outline.length;
    IntFunction<Point> next = side -> outline[(side + 1) % count];
    double[] lefts =
        IntStream.range(0, count)
            .mapToDouble(i -> Math.min(outline[i].x(), next.apply(i).x()))
            .toArray();
    List<Integer> order =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> lefts[i]))
            .toList();
    for (int i = 0; i < count; i++) {
      Point a = outline[order.get(i)];
      Point b = next.apply(order.get(i));
      for (int j = i + 1; j < count && lefts[order.get(j)] <= Math.max(a.x(), b.x()); j++) {
        Point c = outline[order.get(j)];
        Point d = next.apply(order.get(j));
        if (separates(a, b, c, d) && separates(c, d, a, b)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean separates(Point a, Point b, Point c, Point d) {
    return b.minus(a).cross(c.minus(a)) * b.minus(a).cross(d.minus(a)) < 0;
  }

  /** Returns the angle, up to quarter turns, that most sides make with the level. */
  static double slant(Point[] outline) {
    Point sum = new Point(0, 0);
    for (int i = 0; i < outline.length; i++) {
      Point side = outline[(i + 1) % outline.length].minus(outline[i]);
      sum = sum.plus(Point.polar(side.length(), 4 * Math.atan2(side.y(), side.x())));
    }
    return sum.length() < 1e-3 ? 0 : Math.atan2(sum.y(), sum.x()) / 4;
  }
}
