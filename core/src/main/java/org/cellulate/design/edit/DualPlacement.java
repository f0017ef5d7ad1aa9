package org.cellulate.design.edit;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellulate.surface.Geometry;
import org.cellulate.surface.Surface;

/**
 * Lays out a dual surface with its vertices at the centres of the old faces. Each dual face is
 * traced step by step from its first corner, so that it stays whole across the seams of a torus.
 */
final class DualPlacement {
  private static final double TOLERANCE = 1e-9;

  private DualPlacement() {}

  /** Gives nothing in the disc, or where a seam is more than a shift. */
  static Optional<Geometry> of(Surface surface, Geometry old, Surface dual) {
    if (old.space() == Geometry.Space.DISC) {
      return Optional.empty();
    }
    int dimensions = old.space().dimensions();
    int[] edgeOfQubit =
        IntStream.range(0, surface.edges()).filter(edge -> !surface.isOpen(edge)).toArray();
    double[] points = new double[dual.sides() * dimensions];
    for (int axis = 0; axis < dimensions; axis++) {
      Axis along = new Axis(surface, old, axis);
      if (!IntStream.range(0, surface.edges()).allMatch(along::isShift)) {
        return Optional.empty();
      }
      double at = 0;
      for (int side = 0; side < dual.sides(); side++) {
        if (side == dual.start(dual.face(side))) {
          at = along.start(edgeOfQubit[dual.edge(side)], dual.isBackward(side));
        }
        points[side * dimensions + axis] = at;
        if (!dual.isOpen(dual.edge(side))) {
          at += (dual.isBackward(side) ? -1 : 1) * along.step(edgeOfQubit[dual.edge(side)]);
        }
      }
    }
    return Optional.of(Geometry.of(old.space(), points));
  }

  /** One coordinate of the old layout. */
  private static final class Axis {
    private final Surface surface;
    private final double[] corners;
    private final double[] centres;

    Axis(Surface surface, Geometry geometry, int axis) {
      this.surface = surface;
      corners = new double[surface.sides()];
      centres = new double[surface.faces()];
      Arrays.setAll(corners, side -> geometry.coordinate(side, axis));
      Arrays.setAll(
          centres,
          face ->
              Arrays.stream(corners, surface.start(face), surface.end(face))
                  .average()
                  .orElseThrow());
    }

    /** Says whether the two sides of {@code edge} differ by a shift at most. */
    boolean isShift(int edge) {
      int side = surface.side(edge);
      int twin = surface.twin(side);
      return twin < 0 || Math.abs(tailToHead(side) - tailToHead(twin)) <= TOLERANCE;
    }

    private double tailToHead(int side) {
      return (surface.isBackward(side) ? -1 : 1) * (corners[surface.next(side)] - corners[side]);
    }

    /** Returns where the dual of {@code edge} begins, or, walked backwards, where it ends. */
    double start(int edge, boolean backward) {
      int side = surface.side(edge);
      if (backward && surface.twin(side) >= 0) {
        return centres[surface.face(surface.twin(side))];
      }
      return centres[surface.face(side)] + (backward ? step(edge) : 0);
    }

    /** Returns the way across {@code edge}, from centre to centre or to a centre's mirror image. */
    double step(int edge) {
      int side = surface.side(edge);
      int twin = surface.twin(side);
      return outwards(side) + (twin < 0 ? outwards(side) : -outwards(twin));
    }

    private double outwards(int side) {
      return (corners[side] + corners[surface.next(side)]) / 2 - centres[surface.face(side)];
    }
  }
}
