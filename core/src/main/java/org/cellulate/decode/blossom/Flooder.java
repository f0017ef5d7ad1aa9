package org.cellulate.decode.blossom;

import static org.cellulate.decode.blossom.Motion.GROWING;
import static org.cellulate.decode.blossom.Motion.NEVER;
import static org.cellulate.decode.blossom.Motion.SHRINKING;
import static org.cellulate.decode.blossom.Regions.EMPTY;

import java.util.Arrays;

/**
 * Grows and shrinks regions over the graph, and stops at whatever a decoder must settle.
 *
 * <p>The invariant: where a gap on an arc is closing, one of the arc's two nodes is looked at no
 * later than it closes. Slowing down only makes looks early, so only a region that speeds up, by
 * starting to grow or by ceasing to shrink, has its nodes scanned.
 */
final class Flooder {
  final int[] starts;
  final long[] arcs;
  final Regions regions;
  final CompressedEdges links = new CompressedEdges();

  /**
   * A region is spent when it has shrunk to {@code floorArea} nodes, of which the last has only
   * {@code floorReach} left. That is one node and no reach, except while it is a blossom.
   */
  final int[] floorArea;

  final int[] floorReach;

  private final EventQueue queue;
  private final long[] covers;
  private final long[] levels;

  Flooder(int[] starts, long[] arcs) {
    this.starts = starts;
    this.arcs = arcs;
    int detectors = starts.length - 2;
    regions = new Regions(detectors);
    queue = new EventQueue(detectors);
    covers = regions.covers;
    levels = regions.levels;
    floorArea = new int[levels.length];
    floorReach = new int[levels.length];
    Arrays.fill(floorArea, 1);
  }

  void restart(int[] fired, int count) {
    regions.restart(fired, count);
    links.clear();
    queue.restart();
  }

  int now() {
    return queue.now();
  }

  /** Runs until the next {@link FloodEvent}. */
  int next() {
    for (int node = queue.next(); node != EventQueue.NONE; node = queue.next()) {
      int region = regions.owner(node);
      int motion = regions.motion(region);
      if (motion == GROWING) {
        int link = spread(node, region);
        if (link != CompressedEdges.NONE) {
          return link;
        }
      } else if (motion == SHRINKING) {
        if (node == regions.home[region] && retreat(region)) {
          return FloodEvent.spent(region);
        }
      } else if (region != EMPTY) {
        warnNeighbours(node);
      }
    }
    return FloodEvent.STUCK;
  }

  void grow(int region) {
    regions.setMotion(region, GROWING, now());
    watchGrowth(regions.top[region], regions.area[region]);
  }

  void shrink(int region) {
    regions.setMotion(region, SHRINKING, now());
    queue.remind(regions.home[region], timeToRetreat(region));
  }

  /** Schedules {@code count} nodes, from {@code top} down, that have started to grow. */
  void watchGrowth(int top, int count) {
    for (int node = top, left = count; left > 0; node = regions.below[node], left--) {
      schedule(node);
    }
  }

  /** Lets whatever grows towards {@code region} know that it has ceased to shrink. */
  void watchHalt(int region) {
    int node = regions.top[region];
    for (int left = regions.area[region]; left > 0; node = regions.below[node], left--) {
      warnNeighbours(node);
    }
  }

  /** Claims the empty nodes that a growing node has reached, until it meets one that is taken. */
  private int spread(int node, int region) {
    int now = now();
    int reach = regions.reach(node, now);
    int soonest = NEVER;
    for (int arc = starts[node], end = starts[node + 1]; arc < end; arc++) {
      int delay = timeToClose(arcs[arc], region, reach, now);
      if (delay != 0) {
        soonest = Math.min(soonest, delay);
        continue;
      }
      int other = Arc.target(arcs[arc]);
      int[] source = regions.source;
      int[] trail = regions.trail;
      if (regions.owner(other) != EMPTY) {
        queue.remind(node, 0);
        return links.link(source[node], trail[node], arc, trail[other], source[other]);
      }
      regions.claim(region, other, now);
      source[other] = source[node];
      trail[other] = links.extend(trail[node], arc);
      schedule(other);
    }
    if (soonest < NEVER) {
      queue.remind(node, soonest);
    }
    return CompressedEdges.NONE;
  }

  private void schedule(int node) {
    int now = now();
    int region = regions.owner(node);
    int reach = regions.reach(node, now);
    int soonest = NEVER;
    for (int arc = starts[node], end = starts[node + 1]; arc < end; arc++) {
      soonest = Math.min(soonest, timeToClose(arcs[arc], region, reach, now));
    }
    if (soonest < NEVER) {
      queue.remind(node, soonest);
    }
  }

  /**
   * Returns when the gap closes on an arc out of a growing region, or at least {@code NEVER}. This
   * is the innermost loop, and what lies across the arc is unpredictable, so it has no branch.
   */
  private int timeToClose(long arc, int region, int reach, int now) {
    long cover = covers[Arc.target(arc)];
    int other = Cover.region(cover);
    long level = levels[other];
    int otherReach = Cover.offset(cover) + Level.unlessShrinkingAt(level, now);
    int gap = Arc.length(arc) - reach - otherReach;
    return Motion.timeToClose(gap, region, other, Level.motion(level));
  }

  /** Schedules the growing neighbours of a node that is frozen or empty. */
  private void warnNeighbours(int node) {
    int now = now();
    for (int arc = starts[node], end = starts[node + 1]; arc < end; arc++) {
      int other = Arc.target(arcs[arc]);
      if (regions.motion(regions.owner(other)) == GROWING) {
        int covered = regions.reach(node, now) + regions.reach(other, now);
        queue.remind(other, Arc.length(arcs[arc]) - covered);
      }
    }
  }

  /** Gives up the nodes that a shrinking region has left, and says whether it is spent. */
  private boolean retreat(int region) {
    int delay = timeToRetreat(region);
    for (; delay == 0; delay = timeToRetreat(region)) {
      if (regions.area[region] == floorArea[region]) {
        return true;
      }
      int node = regions.top[region];
      regions.release(region);
      warnNeighbours(node);
    }
    queue.remind(regions.home[region], delay);
    return false;
  }

  private int timeToRetreat(int region) {
    int reach = regions.reach(regions.top[region], now());
    return regions.area[region] == floorArea[region] ? reach - floorReach[region] : reach;
  }
}
