package org.cellulate.io.format;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.WordTable;
import org.cellulate.internal.support.Words;

/**
 * The boundary vertices of a mesh that coincide. Exporters cut a surface open along the seams of
 * its texture or its parameters, which leaves the picture the same and changes the code.
 */
final class CoincidentVertices {
  /** Rounding to six decimals, or to a float, moves a point by less than this share of the size. */
  private static final double SHARE_OF_SIZE = 1e-5;

  private static final double SHARE_OF_EDGE = 1e-3;

  /** A grid cell's side, in tolerances. Most points are then far from every wall. */
  private static final int CELL = 16;

  private final PointList points;

  /** The earliest vertex that each coincides with, which may be itself. */
  private final int[] first;

  // The vertices that were the first at their places, in a linked list for each cell of a grid:
  // each cell's latest vertex, and the one before each vertex, or -1.
  private final WordTable cells = new WordTable();
  private final IntList latest = new IntList();
  private final int[] earlier;

  private double tolerance;
  private int copies;
  private int example;

  /** Takes the two ends of each boundary edge in turn, and constant time for each. */
  CoincidentVertices(PointList points, IntList ends) {
    this.points = points;
    first = IntStream.range(0, points.size()).toArray();
    earlier = new int[first.length];
    BitSet boundary = new BitSet();
    double[] lengths = new double[ends.size() / 2];
    double size = 0;
    for (int i = 0; i < ends.size(); i++) {
      boundary.set(ends.get(i));
      lengths[i / 2] = points.gap(ends.get(i), ends.get(i ^ 1));
      size = Math.max(size, points.gap(ends.get(i), ends.get(0)));
    }
    double[] proper = Arrays.stream(lengths).filter(length -> length > 0).sorted().toArray();
    if (proper.length == 0) {
      return;
    }
    // The upper quartile, since the edges round a pole have no length but for rounding.
    double edge = proper[proper.length * 3 / 4];
    tolerance = Math.min(SHARE_OF_SIZE * size, SHARE_OF_EDGE * edge);
    for (int vertex = boundary.nextSetBit(0);
        vertex >= 0;
        vertex = boundary.nextSetBit(vertex + 1)) {
      first[vertex] = findOrAdd(vertex);
      if (first[vertex] != vertex && copies++ == 0) {
        example = vertex;
      }
    }
  }

  /** Returns an earlier vertex within the tolerance on every axis, or else lists this one. */
  private int findOrAdd(int vertex) {
    int home = cells.number(column(vertex, 0, 0), cell(vertex, 2, 0));
    if (home == latest.size()) {
      latest.add(-1);
    }
    int found = findIn(home, vertex);
    // The corners of a box round the vertex lie in every cell that a neighbour can.
    for (int corner = 0; corner < 8 && found < 0; corner++) {
      long column = column(vertex, (corner & 1) * 2 - 1, (corner & 2) - 1);
      int near = cells.find(column, cell(vertex, 2, (corner & 4) / 2 - 1));
      found = near == home || near < 0 ? -1 : findIn(near, vertex);
    }
    if (found >= 0) {
      return found;
    }
    earlier[vertex] = latest.get(home);
    latest.set(home, vertex);
    return vertex;
  }

  private int findIn(int cell, int vertex) {
    int found = -1;
    for (int other = latest.get(cell); other >= 0; other = earlier[other]) {
      found = points.gap(other, vertex) <= tolerance ? other : found;
    }
    return found;
  }

  /** Hashes a cell's x and y. Cells that collide only share a list. */
  private long column(int vertex, int dx, int dy) {
    return WordTable.scramble(WordTable.scramble(cell(vertex, 0, dx)) + cell(vertex, 1, dy));
  }

  private long cell(int vertex, int axis, int shift) {
    return Math.round((points.coordinate(vertex, axis) / tolerance + shift) / CELL);
  }

  boolean isEmpty() {
    return copies == 0;
  }

  /** Returns the vertex that this one becomes. A number that is no vertex's stays as it is. */
  int welded(int vertex) {
    return vertex >= 0 && vertex < first.length ? first[vertex] : vertex;
  }

  /** Names the vertices, in a file that calls its first one {@code base}. */
  String describe(int base) {
    return "boundary vertices coincide (%s and %s%s), so the mesh may be cut open along a seam."
        .formatted(
            first[example] + base,
            example + base,
            copies > 1 ? ", and " + Words.number(copies - 1) + " more" : "");
  }
}
