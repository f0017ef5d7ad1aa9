package org.cellulate.design;

import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.internal.support.Words;
import org.cellulate.surface.Surface;

/** Finds what is legal in a surface but probably not meant. */
final class SurfaceWarnings {
  private SurfaceWarnings() {}

  static List<String> of(Surface surface, List<String> edgeNames) {
    int[] edges =
        IntStream.range(0, surface.edges())
            .filter(
                e ->
                    !surface.isOpen(e)
                        && surface.isOpenVertex(surface.tail(e))
                        && surface.isOpenVertex(surface.head(e)))
            .toArray();
    if (edges.length == 0) {
      return List.of();
    }
    String first =
        edgeNames.isEmpty() ? Integer.toString(edges[0]) : Words.quote(edgeNames.get(edges[0]));
    return List.of(
        "edge "
            + first
            + " is not open but has two open ends, which can make the distance 1"
            + (edges.length == 1 ? "." : " (" + edges.length + " such edges in all)."));
  }
}
