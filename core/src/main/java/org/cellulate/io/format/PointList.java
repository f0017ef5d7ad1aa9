package org.cellulate.io.format;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Limits;
import org.cellulate.surface.Geometry;

/** A growing list of points in space. Those in a plane have z = 0. */
final class PointList {
  private double[] coordinates = new double[48];
  private int size;
  private boolean flat = true;

  void add(double x, double y, double z) {
    if (!Double.isFinite(x) || !Double.isFinite(y) || !Double.isFinite(z)) {
      throw new BadInputException("point " + size + " has a coordinate that is no finite number.");
    }
    if (3 * size == coordinates.length) {
      Limits.requireMemory("this many coordinates", 20.0 * coordinates.length);
      coordinates = Arrays.copyOf(coordinates, 3 * (size + size / 2));
    }
    coordinates[3 * size] = x;
    coordinates[3 * size + 1] = y;
    coordinates[3 * size++ + 2] = z;
    flat = flat && z == 0;
  }

  /** Adds x, y and perhaps z. What follows them, such as a colour, is left unread. */
  void add(LineFields line) {
    double x = line.nextNumber("a vertex's x");
    double y = line.nextNumber("a vertex's y");
    add(x, y, line.hasNext() ? line.nextNumber("a vertex's z") : 0);
  }

  int size() {
    return size;
  }

  double coordinate(int point, int axis) {
    return coordinates[3 * point + axis];
  }

  /** Returns how far apart two points are, along the axis on which they differ most. */
  double gap(int first, int second) {
    double gap = 0;
    for (int axis = 0; axis < 3; axis++) {
      gap = Math.max(gap, Math.abs(coordinate(first, axis) - coordinate(second, axis)));
    }
    return gap;
  }

  /** Returns the first {@code dimensions} coordinates of each point in turn. */
  double[] toArray(int dimensions) {
    return select(size, point -> point, dimensions);
  }

  /** Puts each side's first corner at its vertex. */
  Geometry geometry(IntList vertexOfSide) {
    Geometry.Space space = flat ? Geometry.Space.PLANE : Geometry.Space.SOLID;
    return Geometry.of(space, select(vertexOfSide.size(), vertexOfSide::get, space.dimensions()));
  }

  private double[] select(int count, IntUnaryOperator point, int dimensions) {
    double[] chosen = new double[count * dimensions];
    for (int i = 0; i < count; i++) {
      System.arraycopy(coordinates, 3 * point.applyAsInt(i), chosen, i * dimensions, dimensions);
    }
    return chosen;
  }
}
