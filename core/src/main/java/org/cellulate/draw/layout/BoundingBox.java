package org.cellulate.draw.layout;

/** An upright rectangle. */
public record BoundingBox(double left, double top, double right, double bottom) {
  /** The box round nothing, which any point replaces. */
  static final BoundingBox EMPTY =
      new BoundingBox(Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE);

  static BoundingBox around(Point[] points) {
    BoundingBox box = EMPTY;
    for (Point point : points) {
      box = box.with(point);
    }
    return box;
  }

  BoundingBox with(Point point) {
    return new BoundingBox(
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

  /** Returns the box round this one and another. */
  public BoundingBox union(BoundingBox other) {
    return with(new Point(other.left(), other.top()))
        .with(new Point(other.left() + other.width(), other.top() + other.height()));
  }
}
