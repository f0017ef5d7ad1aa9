package org.cellulate.draw.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.cellulate.surface.Geometry;
import org.cellulate.surface.Surface;

/**
 * Opens the holes that have no width. In the dual of a small hole, every edge that crossed its rim
 * ends at its centre, so nothing would show that it is there.
 */
final class ShutHoles {
  /** How far each end on such a rim draws back along its edge. */
  private static final double RETREAT = 0.36;

  private ShutHoles() {}

  static Geometry opened(Surface surface, Geometry geometry) {
    BitSet onShutRim = new BitSet();
    for (int[] circle : surface.boundaryCircles()) {
      int[] edges = Arrays.stream(circle).map(CutDisc::edge).toArray();
      if (Arrays.stream(edges)
          .anyMatch(edge -> surface.isOpen(edge) && isPoint(surface, geometry, edge))) {
        for (int edge : edges) {
          onShutRim.set(surface.tail(edge));
          onShutRim.set(surface.head(edge));
        }
      }
    }
    if (onShutRim.isEmpty()) {
      return geometry;
    }
    int axes = geometry.space().dimensions();
    double[] corners = new double[axes * surface.sides()];
    for (int side = 0; side < surface.sides(); side++) {
      int towards = onShutRim.get(surface.vertex(side)) ? inland(surface, side) : side;
      for (int axis = 0; axis < axes; axis++) {
        double from = geometry.coordinate(side, axis);
        corners[axes * side + axis] = from + RETREAT * (geometry.coordinate(towards, axis) - from);
      }
    }
    return Geometry.of(geometry.space(), corners);
  }

  /** Returns the corner at the far end of the edge that leaves an open rim here, or this corner. */
  private static int inland(Surface surface, int side) {
    boolean openAfter = surface.isOpen(surface.edge(side));
    boolean openBefore = surface.isOpen(surface.edge(surface.previous(side)));
    return openAfter == openBefore ? side : openAfter ? surface.previous(side) : surface.next(side);
  }

  private static boolean isPoint(Surface surface, Geometry geometry, int edge) {
    int side = surface.side(edge);
    int next = surface.next(side);
    return next != side
        && gap(geometry, side, next) < 1e-6 * gap(geometry, side, surface.previous(side));
  }

  private static double gap(Geometry geometry, int first, int second) {
    return IntStream.range(0, geometry.space().dimensions())
        .mapToDouble(
            axis -> Math.abs(geometry.coordinate(first, axis) - geometry.coordinate(second, axis)))
        .sum();
  }
}
