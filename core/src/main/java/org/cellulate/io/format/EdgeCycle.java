package org.cellulate.io.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cellulate.internal.support.IntList;
import org.jspecify.annotations.Nullable;

/** Puts a face's edges in order. Edge e has the ends 2e and 2e + 1, and each end has a vertex. */
final class EdgeCycle {
  private EdgeCycle() {}

  /**
   * Returns the end at which each side begins, or null if the edges are not one cycle. The listed
   * order is kept where it is a cycle, as it must be for a face that meets a vertex twice.
   */
  static int @Nullable [] walk(int[] edges, IntList vertexOfEnd) {
    for (int direction = 0; direction < 2; direction++) {
      int[] listed = asListed(edges, 2 * edges[0] + direction, vertexOfEnd);
      if (listed != null) {
        return listed;
      }
    }
    return chained(edges, vertexOfEnd);
  }

  private static int @Nullable [] asListed(int[] edges, int firstEnd, IntList vertexOfEnd) {
    int[] walk = new int[edges.length];
    int at = vertexOfEnd.get(firstEnd);
    for (int i = 0; i < edges.length; i++) {
      walk[i] = 2 * edges[i] + (vertexOfEnd.get(2 * edges[i]) == at ? 0 : 1);
      if (vertexOfEnd.get(walk[i]) != at) {
        return null;
      }
      at = vertexOfEnd.get(walk[i] ^ 1);
    }
    return at == vertexOfEnd.get(firstEnd) ? walk : null;
  }

  private static int @Nullable [] chained(int[] edges, IntList vertexOfEnd) {
    Map<Integer, List<Integer>> endsAt = new HashMap<>();
    for (int i = 0; i < 2 * edges.length; i++) {
      int end = 2 * edges[i / 2] + i % 2;
      endsAt.computeIfAbsent(vertexOfEnd.get(end), vertex -> new ArrayList<>()).add(end);
    }
    int[] walk = new int[edges.length];
    int end = 2 * edges[0];
    for (int i = 0; i < edges.length; i++) {
      walk[i] = end;
      List<Integer> meeting = endsAt.remove(vertexOfEnd.get(end ^ 1));
      if (meeting == null || meeting.size() != 2) {
        return null;
      }
      end = meeting.get(0) + meeting.get(1) - (end ^ 1);
    }
    return end == walk[0] && endsAt.isEmpty() ? walk : null;
  }
}
