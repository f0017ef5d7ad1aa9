package org.cellulate.draw.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cellulate.code.Basis;

/** Checks as tiles: the convex hull of their qubits, or a half-disc on a pair of them. */
final class CheckTiles {
  private static final int ARC_STEPS = 16;

  private CheckTiles() {}

  /** Adds the next check of a type, on qubits that are placed. A half-disc faces {@code aim}. */
  static void add(Layout layout, Basis basis, int[] support, Point aim, double room) {
    Shapes qubits = layout.shapes(Layer.QUBITS);
    List<Point> hull = Polygons.hull(Arrays.stream(support).mapToObj(qubits::point).toList());
    List<Point> outline = hull.size() >= 3 ? hull : rounded(hull, aim, room);
    Shapes cells = layout.shapes(basis == Basis.X ? Layer.X_CELLS : Layer.Z_CELLS);
    int check = cells.count();
    outline.forEach(cells::add);
    cells.finish(check, room);
    Point middle = Polygons.mean(outline);
    layout
        .shapes(basis == Basis.X ? Layer.X_CHECKS : Layer.Z_CHECKS)
        .add(middle)
        .finish(check, room);
    Shapes links = layout.shapes(basis == Basis.X ? Layer.X_LINKS : Layer.Z_LINKS);
    for (int qubit : support) {
      links.add(qubits.point(qubit)).add(middle).finish(qubit, room);
    }
  }

  static List<Point> rounded(List<Point> ends, Point aim, double room) {
    Point centre = ends.isEmpty() ? aim : Polygons.mean(ends);
    Point along = new Point(room / 5, 0);
    Point across = along.turned();
    double sweep = 2 * Math.PI;
    if (ends.size() == 2) {
      along = ends.get(0).minus(centre);
      across = along.turned().withLength(Math.min(along.length(), 0.38 * room));
      double facing = across.dot(aim.minus(centre));
      if (Math.abs(facing) < 1e-9 * room * room) {
        // With no side to prefer, as on a cell's diagonal, the tile is a lens.
        across = across.times(0.45);
      } else {
        across = across.times(Math.signum(facing));
        sweep = Math.PI;
      }
    } else if (ends.size() == 1) {
      centre = centre.plus(aim.minus(centre).withLength(room / 5));
    }
    List<Point> outline = new ArrayList<>();
    for (int step = 0; step <= ARC_STEPS; step++) {
      double angle = sweep * step / (sweep > Math.PI ? ARC_STEPS + 1 : ARC_STEPS);
      outline.add(centre.plus(along.times(Math.cos(angle))).plus(across.times(Math.sin(angle))));
    }
    return outline;
  }
}
