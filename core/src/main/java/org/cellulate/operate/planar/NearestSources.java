package org.cellulate.operate.planar;

import java.util.List;
import org.cellulate.internal.support.IntList;

/** A breadth-first search of a {@link StringGraph} from many sources, through cells that are on. */
final class NearestSources {
  private final StringGraph graph;
  private final CellGrid cells;

  /** One more than each cell's distance, so that zero stands for one that is not reached. */
  private final int[] levels;

  private final int[] sources;

  /** For each cell, its source's own signature plus that of the path from there. */
  private final long[] signatures;

  /** The cells that are reached, nearest first. */
  final IntList reached = new IntList();

  NearestSources(StringGraph graph, CellGrid cells) {
    this.graph = graph;
    this.cells = cells;
    levels = new int[cells.size()];
    sources = new int[cells.size()];
    signatures = new long[cells.size()];
  }

  void addSource(int cell, long signature) {
    if (levels[cell] == 0) {
      reach(cell, 1, cell, signature);
    }
  }

  private void reach(int cell, int level, int source, long signature) {
    levels[cell] = level;
    sources[cell] = source;
    signatures[cell] = signature;
    reached.add(cell);
  }

  NearestSources spread(int radius) {
    for (int i = 0; i < reached.size() && levels[reached.get(i)] <= radius; i++) {
      int cell = reached.get(i);
      for (int which = 0; which < 4; which++) {
        int corner = cells.corner(cell, which);
        int next = cells.across(cell, corner);
        if (graph.isEdge[corner] && cells.on[next] && levels[next] == 0) {
          reach(next, levels[cell] + 1, sources[cell], signatureVia(cell, corner));
        }
      }
    }
    return this;
  }

  boolean isReached(int cell) {
    return levels[cell] > 0;
  }

  int distance(int cell) {
    return levels[cell] - 1;
  }

  /** Returns by how much a cell is nearer than some distance. */
  int lacking(int cell, int distance) {
    return isReached(cell) ? Math.max(0, distance + 1 - levels[cell]) : 0;
  }

  int source(int cell) {
    return sources[cell];
  }

  /** Returns the signature of the path to a cell, and on through one of its corners. */
  long signatureVia(int cell, int corner) {
    return signatures[cell] ^ graph.signatures[corner];
  }

  /** Returns that of the paths to both ends of an edge, with the edge. */
  long signatureRound(int cell, int corner) {
    return signatureVia(cell, corner) ^ signatures[cells.across(cell, corner)];
  }

  /**
   * Returns logical strings between sources that are shorter than a distance. If there is any, the
   * shortest is among them.
   */
  List<ShortString> shortStrings(int distance) {
    ShortString.Collector found = new ShortString.Collector();
    for (int i = 0; i < reached.size(); i++) {
      int cell = reached.get(i);
      for (int which = 2; which < 4; which++) {
        int corner = cells.corner(cell, which);
        int next = cells.across(cell, corner);
        if (graph.isEdge[corner] && isReached(next)) {
          int length = levels[cell] + levels[next] - 1;
          if (length < distance && signatureRound(cell, corner) != 0) {
            found.add(
                signatureRound(cell, corner), sources[cell], sources[next], distance - length);
          }
        }
      }
    }
    return found.strings();
  }
}
