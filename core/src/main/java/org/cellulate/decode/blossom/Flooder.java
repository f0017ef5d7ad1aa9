package org.cellulate.decode.blossom;

import static org.cellulate.decode.blossom.Regions.EMPTY;
import static org.cellulate.decode.blossom.Regions.GROWING;
import static org.cellulate.decode.blossom.Regions.NEVER;
import static org.cellulate.decode.blossom.Regions.SHRINKING;

import java.util.Arrays;

/**
 * Grows and shrinks regions over the graph, and stops at each event that a solver must answer.
 *
 * <p>To <em>look at</em> a node is to check its arcs for collisions. The invariant: where the gap
 * between two regions on an arc is closing, one of the arc's nodes is looked at no later than it
 * closes. Slowing down only makes looks early, so only a region that speeds up, by starting to grow
 * or by ceasing to shrink, has its nodes scheduled again.
 */
class Flooder {
  /** What {@link #next} returns if nothing will ever happen again. */
  static final int NO_MORE_EVENTS = Integer.MIN_VALUE;

  final int[] starts;
  final long[] arcs;
  final Regions regions;
  final CompressedEdges edges = new CompressedEdges();

  /**
   * For each region, how many nodes it covers when its own radius is zero: one, or for a blossom,
   * as many as its children covered when it formed.
   */
  final int[] innerArea;

  /**
   * For each region, the local radius of its top node at that point, which is zero but in a
   * blossom.
   */
  final int[] innerRadius;

  final EventQueue queue;

  Flooder(int[] starts, long[] arcs) {
    this(starts, arcs, starts.length - 2);
  }

  Flooder(int[] starts, long[] arcs, int boundary) {
    this.starts = starts;
    this.arcs = arcs;
    int detectors = starts.length - 2;
    regions = new Regions(detectors, boundary);
    queue = new EventQueue(detectors + 1);

    innerArea = new int[regions.nodeOf.length];
    innerRadius = new int[regions.nodeOf.length];
    Arrays.fill(innerArea, 1);
  }

  void restart(int[] fired, int count) {
    regions.restart(fired, count);
    edges.clear();
    queue.restart();
  }

  int now() {
    return queue.now();
  }

  /**
   * Advances time to the next event, and returns it:
   *
   * <ul>
   *   <li>if a growing region collides with another or with the boundary, the compressed edge from
   *       the growing one, which is positive;
   *   <li>if a shrinking region reaches zero radius, minus its number;
   *   <li>otherwise {@link #NO_MORE_EVENTS}.
   * </ul>
   */
  int next() {
    for (int node = queue.next(); node != EventQueue.NONE; node = queue.next()) {
      int region = regions.regionAt(node);
      int growth = regions.growth(region);
      if (growth == GROWING) {
        int edge = claimNeighbours(node, region);
        if (edge != CompressedEdges.NONE) {
          return edge;
        }
      } else if (growth == SHRINKING) {
        if (node == regions.nodeOf[region] && releaseNodes(region)) {
          return -region;
        }
      } else if (region != EMPTY) {
        scheduleNeighbours(node);
      }
    }
    return NO_MORE_EVENTS;
  }

  void grow(int region) {
    regions.setGrowth(region, GROWING, now());
    scheduleGrowth(regions.top[region], regions.area[region]);
  }

  void shrink(int region) {
    regions.setGrowth(region, SHRINKING, now());
    queue.schedule(regions.nodeOf[region], timeToNextRelease(region));
  }

  /** Schedules {@code count} nodes, from {@code top} down, that have started to grow. */
  void scheduleGrowth(int top, int count) {
    for (int node = top, left = count; left > 0; node = regions.below[node], left--) {
      scheduleGrowing(node);
    }
  }

  /** Schedules whatever grows towards a region that has ceased to shrink. */
  void scheduleAfterShrinking(int region) {
    int node = regions.top[region];
    for (int left = regions.area[region]; left > 0; node = regions.below[node], left--) {
      scheduleNeighbours(node);
    }
  }

  /**
   * Claims the empty neighbours that a growing node has reached. Returns the compressed edge of a
   * collision, if it meets one that is covered.
   */
  private int claimNeighbours(int node, int region) {
    int now = now();
    int localRadius = regions.localRadius(node, now);
    int soonest = NEVER;
    for (int arc = starts[node], end = starts[node + 1]; arc < end; arc++) {
      int delay = regions.timeToCollide(arcs[arc], region, localRadius, now);
      if (delay != 0) {
        soonest = Math.min(soonest, delay);
        continue;
      }
      int other = Arc.target(arcs[arc]);
      if (regions.regionAt(other) != EMPTY) {
        queue.schedule(node, 0);
        return edgeAlong(node, arc, other);
      }
      claim(region, node, arc, other);
      scheduleGrowing(other);
    }
    if (soonest < NEVER) {
      queue.schedule(node, soonest);
    }
    return CompressedEdges.NONE;
  }

  /** Returns the compressed edge of a collision on the arc from one covered node to another. */
  final int edgeAlong(int node, int arc, int other) {
    return edges.add(
        regions.source[node], regions.path[node], arc, regions.path[other], regions.source[other]);
  }

  /** Lets a region grow from one of its nodes along an arc, onto an empty one. */
  final void claim(int region, int node, int arc, int other) {
    regions.claim(region, other, now());
    regions.source[other] = regions.source[node];
    regions.path[other] = edges.extend(regions.path[node], arc);
  }

  /** Schedules a look at a growing node for when the first of its gaps closes. */
  void scheduleGrowing(int node) {
    int now = now();
    int region = regions.regionAt(node);
    int localRadius = regions.localRadius(node, now);
    int soonest = NEVER;
    for (int arc = starts[node], end = starts[node + 1]; arc < end; arc++) {
      soonest = Math.min(soonest, regions.timeToCollide(arcs[arc], region, localRadius, now));
    }
    if (soonest < NEVER) {
      queue.schedule(node, soonest);
    }
  }

  /** Schedules the growing neighbours of a node that is frozen or empty. */
  void scheduleNeighbours(int node) {
    int now = now();
    for (int arc = starts[node], end = starts[node + 1]; arc < end; arc++) {
      int other = Arc.target(arcs[arc]);
      if (regions.growth(regions.regionAt(other)) == GROWING) {
        int covered = regions.localRadius(node, now) + regions.localRadius(other, now);
        queue.schedule(other, Arc.length(arcs[arc]) - covered);
      }
    }
  }

  /** Releases the nodes that a shrinking region has left, and says whether its radius is zero. */
  boolean releaseNodes(int region) {
    int delay = timeToNextRelease(region);
    for (; delay == 0; delay = timeToNextRelease(region)) {
      if (regions.area[region] == innerArea[region]) {
        return true;
      }
      int node = regions.top[region];
      regions.release(region);
      scheduleNeighbours(node);
    }
    queue.schedule(regions.nodeOf[region], delay);
    return false;
  }

  private int timeToNextRelease(int region) {
    int localRadius = regions.localRadius(regions.top[region], now());
    return regions.area[region] == innerArea[region]
        ? localRadius - innerRadius[region]
        : localRadius;
  }
}
