package org.cellulate.draw.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.cellulate.internal.support.IntList;

/** Triangles on movable nodes. Each runs clockwise and has an ideal shape that it is pulled to. */
final class TriangleMesh {
  final double[] x;
  final double[] y;
  final BitSet pinned = new BitSet();

  /** The three nodes of each triangle. An index into this is a corner. */
  final IntList nodes = new IntList();

  /** The corners at each node. */
  final IntList[] cornersAt;

  /** The cotangent of each corner's ideal angle. */
  double[] cotangents = new double[48];

  /** Twice each triangle's ideal area. */
  double[] idealAreas = new double[16];

  /** How much each triangle's distortion counts. */
  double[] weights = new double[16];

  private double weight;
  private boolean mirrored;

  TriangleMesh(int nodeCount) {
    x = new double[nodeCount];
    y = new double[nodeCount];
    cornersAt = new IntList[nodeCount];
    Arrays.setAll(cornersAt, node -> new IntList(6));
  }

  /** Sets the weight of the triangles that follow, and whether they are given anticlockwise. */
  void beginFace(double weight, boolean mirrored) {
    this.weight = weight;
    this.mirrored = mirrored;
  }

  void add(int a, int b, int c, Point idealA, Point idealB, Point idealC) {
    int triangle = triangles();
    if (triangle == weights.length) {
      weights = Arrays.copyOf(weights, 2 * triangle);
      idealAreas = Arrays.copyOf(idealAreas, 2 * triangle);
      cotangents = Arrays.copyOf(cotangents, 6 * triangle);
    }
    int[] corners = mirrored ? new int[] {b, a, c} : new int[] {a, b, c};
    Point[] ideal =
        mirrored ? new Point[] {idealB, idealA, idealC} : new Point[] {idealA, idealB, idealC};
    idealAreas[triangle] = Math.abs(idealB.minus(idealA).cross(idealC.minus(idealA)));
    weights[triangle] = weight * idealAreas[triangle];
    for (int i = 0; i < 3; i++) {
      double dot = ideal[(i + 1) % 3].minus(ideal[i]).dot(ideal[(i + 2) % 3].minus(ideal[i]));
      cotangents[nodes.size()] = dot / idealAreas[triangle];
      cornersAt[corners[i]].add(nodes.size());
      nodes.add(corners[i]);
    }
  }

  int triangles() {
    return nodes.size() / 3;
  }

  static int next(int corner) {
    return corner % 3 == 2 ? corner - 2 : corner + 1;
  }

  double idealArea() {
    return Arrays.stream(idealAreas).sum() / 2;
  }

  Point place(int node) {
    return new Point(x[node], y[node]);
  }

  void place(int node, Point point) {
    x[node] = point.x();
    y[node] = point.y();
  }

  Point[] places() {
    return IntStream.range(0, x.length).mapToObj(this::place).toArray(Point[]::new);
  }

  void rotate(double angle) {
    Point axis = Point.polar(1, angle);
    for (int node = 0; node < x.length; node++) {
      place(node, axis.times(x[node]).plus(axis.turned().times(y[node])));
    }
  }

  /** Says whether every triangle runs clockwise and is more than a sliver. */
  boolean isEmbedded() {
    for (int corner = 0; corner < nodes.size(); corner += 3) {
      Point first = place(nodes.get(corner));
      Point second = place(nodes.get(corner + 1)).minus(first);
      Point third = place(nodes.get(corner + 2)).minus(first);
      double size = second.dot(second) + third.dot(third);
      if (!(size > 1e-16 && second.cross(third) > 1e-6 * size)) {
        return false;
      }
    }
    return true;
  }
}
