package org.cellulate.draw.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Measures of lists of points. */
final class Polygons {
  private Polygons() {}

  /** Returns the signed area: positive where the outline runs clockwise, as y is downwards. */
  static double area(List<Point> outline) {
    double twice = 0;
    for (int i = 2; i < outline.size(); i++) {
      twice += outline.get(i - 1).minus(outline.get(0)).cross(outline.get(i).minus(outline.get(0)));
    }
    return twice / 2;
  }

  static Point mean(List<Point> points) {
    return points.stream()
        .reduce(new Point(0, 0), Point::plus)
        .times(1.0 / Math.max(1, points.size()));
  }

  /** Returns the corners of the convex hull, by Andrew's monotone chain. */
  static List<Point> hull(List<Point> points) {
    List<Point> sorted = new ArrayList<>(points);
    if (sorted.size() < 3) {
      return sorted;
    }
    sorted.sort(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y));
    List<Point> hull = new ArrayList<>();
    for (int half = 0; half < 2; half++) {
      int floor = hull.size() + 2;
      for (Point point : sorted) {
        while (hull.size() >= floor && !turnsRight(hull, point)) {
          hull.remove(hull.size() - 1);
        }
        hull.add(point);
      }
      hull.remove(hull.size() - 1);
      Collections.reverse(sorted);
    }
    return hull;
  }

  private static boolean turnsRight(List<Point> chain, Point next) {
    Point last = chain.get(chain.size() - 1);
    Point before = last.minus(chain.get(chain.size() - 2));
    return before.cross(next.minus(last)) > 1e-9 * before.dot(before);
  }
}
