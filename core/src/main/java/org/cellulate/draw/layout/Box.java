package org.cellulate.draw.layout;

/** An upright rectangle. */
public record Box(double left, double top, double right, double bottom) {
  /** The box round nothing, which any point replaces. */
  static final Box EMPTY =
      new Box(Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE);

  static Box around(Point[] points) {
    Box box = EMPTY;
    for (Point point : points) {
      box = box.with(point);
    }
    return box;
  }

  Box with(Point point) {
    return new Box(
        Math.min(left, point.x()),
        Math.min(top, point.y()),
        Math.max(right, point.x()),
        Math.max(bottom, point.y()));
  }

  public double width() {
    return right - left;
  }

  public double height() {
    return bottom - top;
  }
}
