package org.cellulate.draw.layout;

import java.util.Arrays;
import org.cellulate.internal.support.IntList;

/** The triangles of a projected solid, sorted into squares, to find those in front of a point. */
final class DepthGrid {
  /** Few enough that a mesh of long thin faces cannot fill the memory. */
  private static final int MAX_SQUARES_ACROSS = 128;

  private final Embedding view;
  private final double[] depths;
  private final double[] centreDepths;
  private final BoundingBox box;
  private final int across;
  private final double size;

  /** The sides whose triangle, made with their face's centre, may meet each square. */
  private final IntList[] squares;

  DepthGrid(Embedding view, double[] depths, double[] centreDepths) {
    this.view = view;
    this.depths = depths;
    this.centreDepths = centreDepths;
    box = BoundingBox.around(view.points);
    across = (int) Math.min(MAX_SQUARES_ACROSS, Math.sqrt(view.surface.faces()));
    size = Math.max(box.width(), box.height());
    squares = new IntList[across * across];
    Arrays.setAll(squares, square -> new IntList());
    for (int side = 0; side < view.surface.sides(); side++) {
      BoundingBox reach =
          BoundingBox.EMPTY
              .with(view.along(side, 0))
              .with(view.along(side, 1))
              .with(view.centres[view.surface.face(side)]);
      for (int row = row(reach.top()); row <= row(reach.bottom()); row++) {
        for (int column = column(reach.left()); column <= column(reach.right()); column++) {
          squares[row * across + column].add(side);
        }
      }
    }
  }

  private int row(double y) {
    return Math.min(across - 1, (int) ((y - box.top()) / size * across));
  }

  private int column(double x) {
    return Math.min(across - 1, (int) ((x - box.left()) / size * across));
  }

  boolean hides(Point point, double depth) {
    IntList sides = squares[row(point.y()) * across + column(point.x())];
    for (int i = 0; i < sides.size(); i++) {
      int side = sides.get(i);
      int next = view.surface.next(side);
      int face = view.surface.face(side);
      Point a = view.points[side].minus(point);
      Point b = view.points[next].minus(point);
      Point c = view.centres[face].minus(point);
      double area = a.cross(b) + b.cross(c) + c.cross(a);
      double u = b.cross(c) / area;
      double v = c.cross(a) / area;
      double w = a.cross(b) / area;
      if (Math.abs(area) > 1e-12 * size * size
          && Math.min(u, Math.min(v, w)) > -1e-9
          && u * depths[side] + v * depths[next] + w * centreDepths[face] > depth + 1e-4 * size) {
        return true;
      }
    }
    return false;
  }
}
