package org.cellulate.draw.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cellulate.internal.support.IntList;
import org.cellulate.surface.Surface;

/** The boundary circles of a surface. */
final class Circles {
  private Circles() {}

  /** Returns each circle as its edges in order, with {@code ~edge} for one walked backwards. */
  static List<int[]> of(Surface surface) {
    // A boundary vertex has two boundary ends, so their XOR leads from either to the other.
    int[] ends = new int[surface.vertices()];
    BitSet left = new BitSet();
    for (int edge = 0; edge < surface.edges(); edge++) {
      if (surface.isBoundary(edge)) {
        left.set(edge);
        ends[surface.tail(edge)] ^= 2 * edge;
        ends[surface.head(edge)] ^= 2 * edge + 1;
      }
    }
    List<int[]> circles = new ArrayList<>();
    for (int edge = left.nextSetBit(0); edge >= 0; edge = left.nextSetBit(edge)) {
      IntList circle = new IntList();
      int end = 2 * edge + (surface.isBackward(surface.side(edge)) ? 1 : 0);
      while (left.get(end / 2)) {
        left.clear(end / 2);
        circle.add(end % 2 == 0 ? end / 2 : ~(end / 2));
        end = ends[end % 2 == 0 ? surface.head(end / 2) : surface.tail(end / 2)] ^ end ^ 1;
      }
      circles.add(circle.toArray());
    }
    return circles;
  }

  static int edge(int walk) {
    return walk < 0 ? ~walk : walk;
  }
}
