package org.cellulate.io.format;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Words;

/**
 * The boundary vertices of a mesh that coincide. Exporters cut a surface open along the seams of
 * its texture or its parameters, which leaves the picture the same and changes the code.
 */
final class CoincidentVertices {
  /** Rounding to six decimals, or to a float, moves a point by less than this share of the size. */
  private static final double SHARE_OF_SIZE = 1e-5;

  private static final double SHARE_OF_EDGE = 1e-3;

  private final int[] first;
  private int copies;
  private int example;

  /** Takes the two ends of each boundary edge in turn. */
  CoincidentVertices(PointList points, IntList ends) {
    first = IntStream.range(0, points.size()).toArray();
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
    VertexWelder welder =
        new VertexWelder(points, Math.min(SHARE_OF_SIZE * size, SHARE_OF_EDGE * edge));
    for (int vertex = boundary.nextSetBit(0);
        vertex >= 0;
        vertex = boundary.nextSetBit(vertex + 1)) {
      first[vertex] = welder.first(vertex);
      if (first[vertex] != vertex && copies++ == 0) {
        example = vertex;
      }
    }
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
