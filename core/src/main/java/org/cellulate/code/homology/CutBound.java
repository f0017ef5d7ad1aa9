package org.cellulate.code.homology;

import java.util.Arrays;
import org.cellulate.internal.support.UnionFind;
import org.cellulate.internal.support.Workers;

/**
 * Proves in linear time that no short cycle flips an observable, once the boundary is deleted.
 *
 * <p>The observable's faults form a cut, which each such cycle crosses. So a cycle of length L lies
 * within (L - 1) / 2 steps of the cut's ends. If no cycle at all in that band flips the observable,
 * none of length L does. The band's layers are disjoint copies of the cut, so this is the packing
 * bound; it is tight on a square torus and round square holes.
 */
final class CutBound {
  private static final int UNSEEN = -1;

  private final SearchGraph graph;
  private final int[] depth;
  private final int[] queue;

  /** The place in the queue of the end of the cut from which each node was reached. */
  private final int[] origin;

  CutBound(SearchGraph graph) {
    this.graph = graph;
    depth = new int[graph.nodes];
    queue = new int[graph.nodes];
    origin = new int[graph.nodes];
  }

  /** Returns a bit for each observable that a cycle shorter than {@code length} might flip. */
  long observablesThatMayBeBelow(int length) {
    long undecided = 0;
    for (int observable = 0; observable < graph.observables(); observable++) {
      Workers.checkInterrupt();
      if (bandHasOddCycle(1L << observable, length - 1)) {
        undecided |= 1L << observable;
      }
    }
    return undecided;
  }

  /**
   * Works in the double cover, where a cycle is odd if it joins a node to its own copy. Each node
   * is joined to the end of the cut from which it was reached, so only those ends are ever united.
   */
  private boolean bandHasOddCycle(long bit, int longest) {
    int size = enqueueCut(bit);
    UnionFind cover = new UnionFind(2 * size);
    for (int place = 0; place < size; place++) {
      int node = queue[place];
      for (int arc = graph.arcStarts[node]; arc < graph.arcStarts[node + 1]; arc++) {
        int far = graph.target(arc);
        if (far == SearchGraph.BOUNDARY) {
          continue;
        }
        if (depth[far] == UNSEEN) {
          depth[far] = depth[node] + 1;
          origin[far] = origin[node];
          queue[size++] = far;
        }
        int flip = (graph.low(arc) & bit) == 0 ? 0 : 1;
        int here = 2 * origin[node];
        int there = 2 * origin[far] + flip;
        // A cycle through this arc spends one more step on crossing the cut.
        if (here != there && (flip == 1 || depth[node] + depth[far] + 2 <= longest)) {
          cover.union(here, there);
          cover.union(here ^ 1, there ^ 1);
          if (cover.find(here) == cover.find(here ^ 1)) {
            return true;
          }
        }
      }
      if (2 * depth[node] > longest) {
        break;
      }
    }
    return false;
  }

  private int enqueueCut(long bit) {
    Arrays.fill(depth, UNSEEN);
    int size = 0;
    for (int node = 1; node < graph.nodes; node++) {
      for (int arc = graph.arcStarts[node]; arc < graph.arcStarts[node + 1]; arc++) {
        if ((graph.low(arc) & bit) != 0 && graph.target(arc) != SearchGraph.BOUNDARY) {
          depth[node] = 0;
          origin[node] = size;
          queue[size++] = node;
          break;
        }
      }
    }
    return size;
  }
}
