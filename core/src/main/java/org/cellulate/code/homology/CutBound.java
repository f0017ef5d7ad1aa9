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

  CutBound(SearchGraph graph) {
    this.graph = graph;
    depth = new int[graph.nodes];
    queue = new int[graph.nodes];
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

  /** Works in the double cover, where a cycle is odd if it joins a node to its own copy. */
  private boolean bandHasOddCycle(long bit, int longest) {
    int size = enqueueCut(bit);
    UnionFind cover = new UnionFind(2 * graph.nodes);
    for (int place = 0; place < size; place++) {
      int node = queue[place];
      for (int arc = graph.arcStarts[node]; arc < graph.arcStarts[node + 1]; arc++) {
        int far = graph.target(arc);
        if (far == SearchGraph.BOUNDARY) {
          continue;
        }
        if (depth[far] == UNSEEN) {
          depth[far] = depth[node] + 1;
          queue[size++] = far;
        }
        int flip = (graph.low(arc) & bit) == 0 ? 0 : 1;
        // A cycle through this arc spends one more step on crossing the cut.
        if (flip == 1 || depth[node] + depth[far] + 2 <= longest) {
          cover.union(2 * node, 2 * far + flip);
          cover.union(2 * node + 1, 2 * far + 1 - flip);
          if (cover.find(2 * node) == cover.find(2 * node + 1)) {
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
          queue[size++] = node;
          break;
        }
      }
    }
    return size;
  }
}
