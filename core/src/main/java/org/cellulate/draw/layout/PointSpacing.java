package org.cellulate.draw.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keeps points a gap apart: each takes the nearest free place on a spiral round its wish. */
final class PointSpacing {
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  private record Square(long column, long row) {}

  private final double gap;
  private final Map<Square, List<Point>> seated = new HashMap<>();

  /** How far the spiral from each square has been tried, so that a pile costs linear time. */
  private final Map<Square, Integer> tried = new HashMap<>();

  PointSpacing(double gap) {
    this.gap = gap;
  }

  Point seat(Point wish) {
    Point place = wish;
    while (isTaken(place)) {
      int turn = tried.merge(square(wish), 1, Integer::sum) - 1;
      place =
          wish.plus(
              Point.polar(gap * Math.sqrt(1.05 + turn / 6.0), Math.PI / 4 + turn * GOLDEN_ANGLE));
    }
    seated.computeIfAbsent(square(place), empty -> new ArrayList<>(2)).add(place);
    return place;
  }

  /** Says whether any point has had to leave its wish. */
  boolean hasMoved() {
    return !tried.isEmpty();
  }

  private Square square(Point point) {
    return new Square((long) Math.floor(point.x() / gap), (long) Math.floor(point.y() / gap));
  }

  private boolean isTaken(Point place) {
    Square home = square(place);
    for (int near = 0; near < 9; near++) {
      Square square = new Square(home.column() + near % 3 - 1, home.row() + near / 3 - 1);
      for (Point other : seated.getOrDefault(square, List.of())) {
        if (other.distance(place) < gap) {
          return true;
        }
      }
    }
    return false;
  }
}
