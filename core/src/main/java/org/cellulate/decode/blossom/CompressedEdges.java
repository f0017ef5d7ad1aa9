package org.cellulate.decode.blossom;

import java.util.Arrays;
import org.cellulate.internal.support.IntList;

/**
 * The <em>compressed edges</em> of a shot: shortest paths between detection events, each named by
 * one number. That is the even place of its record, plus one if it runs against the direction in
 * which it was made.
 *
 * <p>A <em>path</em> is the way by which a region reached a node: an arc, and the path to the node
 * before. A compressed edge is two paths and the arc on which they met, or two compressed edges end
 * to end. Neither ever changes, so both take constant time to make. In the paper an edge carries
 * the observables that it crosses. Here it unpacks to its arcs, which serves any number of
 * observables, and correlated matching.
 */
final class CompressedEdges {

  /** No edge, and the empty path of a detection event's own node. */
  static final int NONE = 0;

  /** An edge's record is its two ends, its middle arc, and the halves on either side of that. */
  private static final int ARC = 2;

  private static final int FROM_HALF = 3;
  private static final int TO_HALF = 4;
  private static final int EDGE_FIELDS = 6;

  /** Marks an edge whose halves are compressed edges, and not paths. */
  private static final int NO_ARC = -1;

  /** A path's record is the path before, and its last arc. */
  private static final int LAST_ARC = 1;

  private static final int PATH_FIELDS = 2;

  private final IntList pending = new IntList();
  private int[] edges = new int[64 * EDGE_FIELDS];
  private int[] paths = new int[64 * PATH_FIELDS];
  private int edgesUsed;
  private int pathsUsed;

  static int reverse(int edge) {
    return edge ^ 1;
  }

  /** Says whether an edge runs in the direction in which it was made. */
  static boolean isForward(int edge) {
    return countIfForward(edge) == 1;
  }

  /** Returns 1 or 0, for loops that cannot afford a branch. */
  static int countIfForward(int edge) {
    return ~edge & 1;
  }

  private static int forward(int edge) {
    return edge & ~1;
  }

  void clear() {
    edgesUsed = EDGE_FIELDS;
    pathsUsed = PATH_FIELDS;
  }

  /** Returns {@code path} with one more arc. */
  int extend(int path, int arc) {
    int longer = pathsUsed;
    if (longer == paths.length) {
      paths = Arrays.copyOf(paths, 2 * longer);
    }
    pathsUsed = longer + PATH_FIELDS;
    paths[longer] = path;
    paths[longer + LAST_ARC] = arc;
    return longer;
  }

  /** Returns the edge from one event along its path, over an arc, and back along another's path. */
  int add(int from, int fromPath, int arc, int toPath, int to) {
    int edge = edgesUsed;
    if (edge == edges.length) {
      edges = Arrays.copyOf(edges, 2 * edge);
    }
    edgesUsed = edge + EDGE_FIELDS;
    edges[edge] = to;
    edges[reverse(edge)] = from;
    edges[edge + ARC] = arc;
    edges[edge + FROM_HALF] = fromPath;
    edges[edge + TO_HALF] = toPath;
    return edge;
  }

  /** Returns the edge along {@code first} and then {@code second}. */
  int join(int first, int second) {
    return add(from(first), first, NO_ARC, second, to(second));
  }

  /** Returns the detection event at which an edge starts. */
  int from(int edge) {
    return edges[reverse(edge)];
  }

  /** Returns the detection event at which an edge ends, or {@link Regions#BOUNDARY}. */
  int to(int edge) {
    return edges[edge];
  }

  /** Returns the last arc of an edge to the boundary. */
  int lastArc(int edge) {
    return edges[edge + ARC];
  }

  /** Returns an edge to the boundary as a path. */
  int asPath(int edge) {
    return extend(edges[edge + FROM_HALF], lastArc(edge));
  }

  /** Adds the arcs of {@code edge} to {@code arcs}. */
  void unpack(int edge, IntList arcs) {
    int at = forward(edge);
    while (true) {
      if (edges[at + ARC] == NO_ARC) {
        pending.add(forward(edges[at + TO_HALF]));
        at = forward(edges[at + FROM_HALF]);
        continue;
      }
      arcs.add(edges[at + ARC]);
      unpackPath(edges[at + FROM_HALF], arcs);
      unpackPath(edges[at + TO_HALF], arcs);
      if (pending.isEmpty()) {
        return;
      }
      at = pending.removeLast();
    }
  }

  private void unpackPath(int path, IntList arcs) {
    for (int at = path; at != NONE; at = paths[at]) {
      arcs.add(paths[at + LAST_ARC]);
    }
  }
}
