package org.cellulate.family.catalogue;

import java.util.Arrays;
import org.cellulate.surface.Geometry;

/**
 * The two square lattices that planar families are cut from. A face is named by a point (x, y), and
 * has four sides, clockwise. Opposite sides are walked in opposite directions.
 */
enum FaceLattice {
  /** Edges along the axes. A face is named by its top left corner. */
  UPRIGHT(new int[] {0, 0, 1, 0, 1, 1, 0, 1}),

  /**
   * Edges along the diagonals, one to a unit square. Vertices are where x + y is odd, and a face is
   * named by its centre, where it is even.
   */
  DIAGONAL(new int[] {-1, 0, 0, -1, 1, 0, 0, 1});

  @SuppressWarnings("ImmutableEnumChecker") // It is private and never written.
  private final int[] corners;

  FaceLattice(int[] corners) {
    this.corners = corners;
  }

  /** Says whether a whole face lies at (x, y), given that it is inside the right and lower rims. */
  boolean hasFace(int x, int y) {
    return this == UPRIGHT || (x > 0 && y > 0 && (x + y) % 2 == 0);
  }

  /** Returns twice the offset along {@code axis} from a face to the middle of a side. */
  int middle(int side, int axis) {
    return corners[2 * side + axis] + corners[(2 * side + 2) % 8 + axis];
  }

  /** Returns the geometry of faces, given x and y of each in turn. */
  Geometry geometry(int[] faces) {
    double[] points = new double[4 * faces.length];
    Arrays.setAll(points, i -> faces[i / 8 * 2 + i % 2] + corners[i % 8]);
    return Geometry.of(Geometry.Space.PLANE, points);
  }
}
