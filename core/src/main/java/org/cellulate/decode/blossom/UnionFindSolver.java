package org.cellulate.decode.blossom;

import static org.cellulate.decode.blossom.CompressedEdges.NONE;
import static org.cellulate.decode.blossom.CompressedEdges.reverse;
import static org.cellulate.decode.blossom.Regions.BOUNDARY;
import static org.cellulate.decode.blossom.Regions.FIRST_EVENT;
import static org.cellulate.decode.blossom.Regions.FROZEN;
import static org.cellulate.decode.blossom.Regions.GROWING;

import java.util.Arrays;
import org.cellulate.internal.support.IntList;

/**
 * The weighted union-find decoder (Delfosse and Nickerson, arXiv:1709.06218).
 *
 * <p>A <em>cluster</em> is a region. Every cluster with an odd number of events and no boundary
 * grows at the same speed, and clusters that collide are united, the smaller into the larger. The
 * compressed edges of the collisions make a spanning forest over the events, which is peeled from
 * its leaves to give the correction.
 */
public final class UnionFindSolver implements GraphSolver {
  private final Flooder flooder;
  private final Regions regions;
  private final CompressedEdges edges;
  private final GreedyMatching greedy;
  private final int[] mate;

  /** For each cluster, whether it has reached the boundary, and so never grows again. */
  private final boolean[] touchesBoundary;

  /** For each event, how many edges of the forest leave it. */
  private final int[] degree;

  /** For each event, those edges XORed together, which at a leaf is its only edge. */
  private final int[] edgeSum;

  /** For each event, whether the edges chosen so far explain it. */
  private final boolean[] explained;

  /** How many clusters grow. */
  private int growing;

  public UnionFindSolver(int[] starts, long[] arcs) {
    flooder = new Flooder(starts, arcs);
    regions = flooder.regions;
    edges = flooder.edges;
    mate = new int[regions.nodeOf.length];
    greedy = new GreedyMatching(flooder, mate);
    touchesBoundary = new boolean[mate.length];
    degree = new int[mate.length];
    edgeSum = new int[mate.length];
    explained = new boolean[mate.length];
  }

  @Override
  public boolean solve(int[] fired, int count, IntList arcs) {
    greedy.start(fired, count);
    Arrays.fill(touchesBoundary, 0, regions.end, false);
    Arrays.fill(degree, 0, regions.end, 0);
    Arrays.fill(edgeSum, 0, regions.end, 0);
    Arrays.fill(explained, 0, regions.end, false);
    for (int event = FIRST_EVENT; event < regions.end; event++) {
      if (mate[event] != NONE && CompressedEdges.isForward(mate[event])) {
        unitePair(event, mate[event]);
      }
    }
    for (growing = greedy.unmatched.size(); growing > 0; ) {
      int edge = flooder.next();
      if (edge == Flooder.NO_MORE_EVENTS) {
        return false;
      }
      unite(edge);
    }
    for (int event = FIRST_EVENT; event < regions.end; event++) {
      peelFrom(event, arcs);
    }
    return true;
  }

  private void unitePair(int event, int edge) {
    addToForest(edge);
    if (edges.to(edge) == BOUNDARY) {
      touchesBoundary[event] = true;
    } else {
      regions.absorb(event, edges.to(edge), flooder.now());
    }
  }

  private void unite(int edge) {
    addToForest(edge);
    int now = flooder.now();
    int odd = regions.outermost(edges.from(edge));
    int other = regions.outermost(edges.to(edge));
    if (other == BOUNDARY) {
      touchesBoundary[odd] = true;
      regions.setGrowth(odd, FROZEN, now);
      growing--;
      return;
    }
    // Two odd clusters both stop, and one stops at a cluster that touches the boundary.
    int stopped = regions.growth(other) == GROWING ? 2 : touchesBoundary[other] ? 1 : 0;
    int otherTop = regions.top[other];
    int otherArea = regions.area[other];
    int whole = regions.area[odd] >= otherArea ? odd : other;
    regions.absorb(whole, odd + other - whole, now);
    regions.setGrowth(whole, stopped == 0 ? GROWING : FROZEN, now);
    touchesBoundary[whole] = touchesBoundary[other];
    growing -= stopped;
    if (stopped == 0) {
      flooder.scheduleGrowth(otherTop, otherArea);
    }
  }

  private void addToForest(int edge) {
    degree[edges.from(edge)]++;
    degree[edges.to(edge)]++;
    edgeSum[edges.from(edge)] ^= edge;
    edgeSum[edges.to(edge)] ^= reverse(edge);
  }

  /**
   * Removes leaves for as long as that makes another. An unexplained leaf's edge joins the
   * correction.
   */
  private void peelFrom(int event, IntList arcs) {
    int leaf = event;
    while (leaf != BOUNDARY && degree[leaf] == 1) {
      int edge = edgeSum[leaf];
      int neighbour = edges.to(edge);
      if (!explained[leaf]) {
        edges.unpack(edge, arcs);
        explained[neighbour] = !explained[neighbour];
      }
      degree[leaf] = 0;
      degree[neighbour]--;
      edgeSum[neighbour] ^= reverse(edge);
      leaf = neighbour;
    }
  }
}
