package org.cellulate.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cellulate.internal.support.IntList;

/** Walks round the boundary of a surface. Edge e has the ends 2e, its tail, and 2e + 1. */
final class BoundaryCircles {
  private final Surface surface;

  /**
   * A boundary vertex has two ends of boundary edges, so their XOR leads from either to the other.
   */
  private final int[] ends;

  BoundaryCircles(Surface surface) {
    this.surface = surface;
    ends = new int[surface.vertices()];
    for (int edge = 0; edge < surface.edges(); edge++) {
      if (surface.isBoundary(edge)) {
        ends[surface.tail(edge)] ^= 2 * edge;
        ends[surface.head(edge)] ^= 2 * edge + 1;
      }
    }
  }

  List<int[]> all() {
    List<int[]> circles = new ArrayList<>();
    BitSet walked = new BitSet();
    for (int edge = 0; edge < surface.edges(); edge++) {
      if (surface.isBoundary(edge) && !walked.get(edge)) {
        int[] circle = from(edge, surface.isBackward(surface.side(edge)));
        Arrays.stream(circle).map(Gluing::edge).forEach(walked::set);
        circles.add(circle);
      }
    }
    return circles;
  }

  /**
   * Returns the circle that begins along a boundary edge, with {@code ~edge} for a backward step.
   */
  int[] from(int first, boolean backward) {
    IntList circle = new IntList();
    int start = 2 * first + (backward ? 1 : 0);
    int end = start;
    do {
      int edge = end / 2;
      circle.add(end % 2 == 0 ? edge : ~edge);
      end = ends[end % 2 == 0 ? surface.head(edge) : surface.tail(edge)] ^ end ^ 1;
    } while (end != start);
    return circle.toArray();
  }
}
