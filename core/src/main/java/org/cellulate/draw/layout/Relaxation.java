package org.cellulate.draw.layout;

import java.util.Arrays;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Workers;

/**
 * Moves each free node of a mesh in turn, by a Newton step, to lessen its triangles' distortion.
 *
 * <p>A triangle that is its ideal under the linear map J costs |J|²/D + c(D + 1/D), where D is the
 * determinant of J: the MIPS energy of Hormann and Greiner (2000) with a term for area. That is
 * convex in any one node, and infinite where the triangle turns over.
 */
final class Relaxation {
  private static final double AREA_WEIGHT = 2;
  private static final int MAX_SWEEPS = 1000;
  private static final int MAX_HALVINGS = 12;

  /** Stepping beyond the minimum makes long waves fade in far fewer sweeps. */
  private static final double OVERSHOOT = 1.8;

  private final TriangleMesh mesh;

  /** The gradient (x, y) and Hessian (xx, xy, yy) at the node last measured with slopes. */
  private final double[] slopes = new double[5];

  Relaxation(TriangleMesh mesh) {
    this.mesh = mesh;
  }

  void run(int sweeps) {
    double enough = 1e-7 * mesh.idealArea();
    double gain = Double.POSITIVE_INFINITY;
    for (int sweep = 0; sweep < Math.min(sweeps, MAX_SWEEPS) && gain > enough; sweep++) {
      Workers.checkInterrupt();
      gain = 0;
      for (int node = 0; node < mesh.x.length; node++) {
        gain += mesh.pinned.get(node) ? 0 : move(node);
      }
    }
  }

  private double move(int node) {
    Arrays.fill(slopes, 0);
    double before = cost(node, mesh.x[node], mesh.y[node], true);
    double determinant = slopes[2] * slopes[4] - slopes[3] * slopes[3];
    if (!Double.isFinite(before) || !(determinant > 0)) {
      return 0;
    }
    double dx = OVERSHOOT * (slopes[3] * slopes[1] - slopes[4] * slopes[0]) / determinant;
    double dy = OVERSHOOT * (slopes[3] * slopes[0] - slopes[2] * slopes[1]) / determinant;
    for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
      double after = cost(node, mesh.x[node] + dx, mesh.y[node] + dy, false);
      if (after <= before) {
        mesh.x[node] += dx;
        mesh.y[node] += dy;
        return before - after;
      }
      dx /= 2;
      dy /= 2;
    }
    return 0;
  }

  private double cost(int node, double x, double y, boolean withSlopes) {
    double total = 0;
    IntList corners = mesh.cornersAt[node];
    for (int i = 0; i < corners.size(); i++) {
      int corner = corners.get(i);
      int second = TriangleMesh.next(corner);
      int third = TriangleMesh.next(second);
      double ax = x - mesh.x[mesh.nodes.get(second)];
      double ay = y - mesh.y[mesh.nodes.get(second)];
      double bx = x - mesh.x[mesh.nodes.get(third)];
      double by = y - mesh.y[mesh.nodes.get(third)];
      double perArea = 1 / mesh.idealAreas[corner / 3];
      double d = (ax * by - ay * bx) * perArea;
      if (!(d > 0)) {
        return Double.POSITIVE_INFINITY;
      }
      // |J|² is the sum of each side squared, times the cotangent of the ideal angle opposite.
      double wa = mesh.cotangents[third] * perArea;
      double wb = mesh.cotangents[second] * perArea;
      double far =
          mesh.cotangents[corner] * perArea * ((ax - bx) * (ax - bx) + (ay - by) * (ay - by));
      double ratio = (wa * (ax * ax + ay * ay) + wb * (bx * bx + by * by) + far + AREA_WEIGHT) / d;
      double weight = mesh.weights[corner / 3];
      total += weight * (ratio + AREA_WEIGHT * d);
      if (withSlopes) {
        double dx = (by - ay) * perArea;
        double dy = (ax - bx) * perArea;
        double gx = (2 * (wa * ax + wb * bx) - ratio * dx) / d;
        double gy = (2 * (wa * ay + wb * by) - ratio * dy) / d;
        slopes[0] += weight * (gx + AREA_WEIGHT * dx);
        slopes[1] += weight * (gy + AREA_WEIGHT * dy);
        slopes[2] += weight * 2 * (wa + wb - gx * dx) / d;
        slopes[3] -= weight * (gx * dy + gy * dx) / d;
        slopes[4] += weight * 2 * (wa + wb - gy * dy) / d;
      }
    }
    return total;
  }
}
