package org.cellulate.draw.layout;

import java.util.Optional;
import java.util.stream.Stream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.family.Families;

/** The toric code of three dimensions as a block, whose far parts are smaller and fainter. */
final class CubeLayout {
  private static final int AXES = 3;
  private static final int DEEP = 2;

  /** The way that each axis points on the page. */
  private static final Point[] STEPS = {new Point(1, 0), new Point(0, 1), new Point(0.3, -0.19)};

  private static final double FARTHEST_LIGHT = 0.3;
  private static final double FARTHEST_ROOM = 0.5;

  private final Layout layout = new Layout(Layout.Kind.GRAPH);
  private final int size;

  private CubeLayout(int size) {
    this.size = size;
  }

  /** Lays out a code that has the checks of {@code toric-3d}, in their order. */
  static Optional<Layout> of(CssCode code) {
    int size = (int) Math.round(Math.cbrt(code.n() / (double) AXES));
    boolean fits =
        size > 1
            && code.n() == AXES * size * size * size
            && code.checks(Basis.Z).rows() == code.n();
    if (!fits) {
      return Optional.empty();
    }
    CssCode cube = Families.open("toric-3d:" + size).asCss().code();
    return Stream.of(Basis.values()).allMatch(type -> cube.checks(type).equals(code.checks(type)))
        ? Optional.of(new CubeLayout(size).build())
        : Optional.empty();
  }

  private Layout build() {
    for (int vertex = 0; vertex < size * size * size; vertex++) {
      int depth = vertex / (size * size);
      Point corner =
          STEPS[0]
              .times(vertex % size)
              .plus(STEPS[1].times(vertex / size % size))
              .plus(STEPS[DEEP].times(depth));
      finish(layout.shapes(Layer.X_CHECKS).add(corner), vertex, depth);
      for (int axis = 0; axis < AXES; axis++) {
        int qubit = AXES * vertex + axis;
        int across = (axis + 1) % AXES;
        Point middle = corner.plus(STEPS[axis].times(0.5));
        double deeper = depth + (axis == DEEP ? 0.5 : 0);
        finish(layout.shapes(Layer.QUBITS).add(middle), qubit, deeper);
        finish(
            layout.shapes(Layer.X_LINKS).add(corner).add(corner.plus(STEPS[axis])), qubit, deeper);
        finish(
            layout.shapes(Layer.Z_CHECKS).add(middle.plus(STEPS[across].times(0.5))),
            qubit,
            deeper + (across == DEEP ? 0.5 : 0));
      }
    }
    addWall(new Point(0, 0), 0, 1, 0.99);
    addWall(new Point(0, 0), 0, DEEP, 0.75);
    addWall(STEPS[0].times(size), 1, DEEP, 0.45);
    return layout;
  }

  private void finish(Shapes shapes, int owner, double depth) {
    double far = depth / (size - 0.5);
    shapes.finish(owner, 0.6 * (1 - far * (1 - FARTHEST_ROOM)), 1 - far * (1 - FARTHEST_LIGHT));
  }

  /** Adds one of the three walls that are in view. */
  private void addWall(Point corner, int firstAxis, int secondAxis, double light) {
    Point first = STEPS[firstAxis].times(size);
    Point second = STEPS[secondAxis].times(size);
    Shapes walls = layout.shapes(Layer.WALLS).add(corner).add(corner.plus(first));
    walls.add(corner.plus(first).plus(second)).add(corner.plus(second)).finish(0, 1, light);
  }
}
