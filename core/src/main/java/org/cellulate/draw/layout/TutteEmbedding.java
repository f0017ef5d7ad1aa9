package org.cellulate.draw.layout;

import java.util.Arrays;
import org.cellulate.internal.support.Workers;

/**
 * Puts each free node of a mesh at a weighted mean of its neighbours. With a convex rim no
 * triangles then overlap (Tutte, 1963). The linear system is solved by conjugate gradients.
 */
final class TutteEmbedding {
  private static final int MAX_ITERATIONS = 3000;

  private final int[] nodes;
  private final int[] pinned;

  /** The pull along the side opposite each corner. Sides that should be short pull harder. */
  private final double[] pulls;

  private TutteEmbedding(TriangleMesh mesh) {
    nodes = mesh.nodes.toArray();
    pinned = mesh.pinned.stream().toArray();
    pulls = new double[nodes.length];
    Arrays.setAll(
        pulls,
        corner ->
            1
                / (mesh.cotangents[TriangleMesh.next(corner)]
                    + mesh.cotangents[TriangleMesh.next(TriangleMesh.next(corner))]));
  }

  static void solve(TriangleMesh mesh) {
    TutteEmbedding system = new TutteEmbedding(mesh);
    system.solve(mesh.x);
    system.solve(mesh.y);
  }

  private void solve(double[] values) {
    int count = values.length;
    double[] residual = new double[count];
    double[] image = new double[count];
    double[] direction = new double[count];
    applyLaplacian(values, image);
    Arrays.setAll(residual, node -> -image[node]);
    double previous = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      Workers.checkInterrupt();
      double error = dot(residual, residual);
      if (error < 1e-22) {
        return;
      }
      for (int node = 0; node < count; node++) {
        direction[node] = residual[node] + error / previous * direction[node];
      }
      applyLaplacian(direction, image);
      double step = error / dot(direction, image);
      for (int node = 0; node < count; node++) {
        values[node] += step * direction[node];
        residual[node] -= step * image[node];
      }
      previous = error;
    }
  }

  private void applyLaplacian(double[] values, double[] image) {
    Arrays.fill(image, 0);
    for (int corner = 0; corner < nodes.length; corner += 3) {
      int a = nodes[corner];
      int b = nodes[corner + 1];
      int c = nodes[corner + 2];
      double bc = pulls[corner] * (values[b] - values[c]);
      double ca = pulls[corner + 1] * (values[c] - values[a]);
      double ab = pulls[corner + 2] * (values[a] - values[b]);
      image[a] += ab - ca;
      image[b] += bc - ab;
      image[c] += ca - bc;
    }
    for (int node : pinned) {
      image[node] = 0;
    }
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}
