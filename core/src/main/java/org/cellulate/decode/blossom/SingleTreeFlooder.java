package org.cellulate.decode.blossom;

import static org.cellulate.decode.blossom.Regions.EMPTY;
import static org.cellulate.decode.blossom.Regions.GROWING;
import static org.cellulate.decode.blossom.Regions.NEVER;
import static org.cellulate.decode.blossom.Regions.SHRINKING;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A flooder that is quicker once only one tree is left.
 *
 * <p>An outer region then grows until the end, so the time at which it reaches each neighbour is
 * known at once. Each node keeps the earliest such time, as in Dijkstra's algorithm, and most have
 * their arcs scanned just once.
 */
final class SingleTreeFlooder extends Flooder {
  private static final long OUTER = -1;
  private static final long UNREACHED = Long.MAX_VALUE;

  /** For each node, when the tree reaches it, or {@link #OUTER} if it is in an outer region. */
  private final long[] reachedAt;

  /** For each node that is reached, from where and along which arc. */
  private final int[] reachedFrom;

  private final int[] reachedBy;

  /** Room for the arcs of one node. */
  private final int[] sooner;

  private boolean isSingle;

  SingleTreeFlooder(int[] starts, long[] arcs, int boundary) {
    super(starts, arcs, boundary);
    reachedAt = new long[starts.length - 1];
    reachedFrom = new int[reachedAt.length];
    reachedBy = new int[reachedAt.length];
    IntStream degrees = IntStream.range(0, reachedAt.length).map(i -> starts[i + 1] - starts[i]);
    sooner = new int[degrees.max().orElse(0)];
  }

  @Override
  void restart(int[] fired, int count) {
    isSingle = false;
    super.restart(fired, count);
  }

  /** Grows the one tree that there will be until the next restart. All else must be frozen. */
  void growAlone(int root) {
    isSingle = true;
    Arrays.fill(reachedAt, UNREACHED);
    grow(root);
  }

  @Override
  int next() {
    if (!isSingle) {
      return super.next();
    }
    for (int node = queue.next(); node != EventQueue.NONE; node = queue.next()) {
      int region = regions.regionAt(node);
      int growth = regions.growth(region);
      if (growth == GROWING) {
        int edge = collideWithOuter(node, /* now= */ true);
        if (edge != CompressedEdges.NONE) {
          return edge;
        }
      } else if (growth == SHRINKING) {
        if (node == regions.nodeOf[region] && releaseNodes(region)) {
          return -region;
        }
      } else if (timeToReach(node) > 0) {
        scheduleNeighbours(node);
      } else if (region == EMPTY) {
        int from = reachedFrom[node];
        claim(regions.regionAt(from), from, reachedBy[node], node);
        scheduleGrowing(node);
      } else {
        return edgeAlong(reachedFrom[node], reachedBy[node], node);
      }
    }
    return NO_MORE_EVENTS;
  }

  @Override
  void scheduleGrowth(int top, int count) {
    for (int node = top, left = count; isSingle && left > 0; node = regions.below[node], left--) {
      reachedAt[node] = OUTER;
    }
    super.scheduleGrowth(top, count);
  }

  @Override
  void scheduleGrowing(int node) {
    if (!isSingle) {
      super.scheduleGrowing(node);
      return;
    }
    long arrival = queue.clock() - regions.localRadius(node, now());
    int region = regions.regionAt(node);
    reachedAt[node] = OUTER;
    int meetsOthers = 0;
    int count = 0;
    // Which arcs are the sooner way is unpredictable, so they are listed without a branch.
    for (int arc = starts[node], end = starts[node + 1]; arc < end; arc++) {
      int other = Arc.target(arcs[arc]);
      long known = reachedAt[other];
      meetsOthers |= (regions.regionAt(other) ^ region) & (int) (known >> (Long.SIZE - 1));
      sooner[count] = arc;
      count += (int) ((arrival + Arc.length(arcs[arc]) - known) >>> (Long.SIZE - 1));
    }
    for (int i = 0; i < count; i++) {
      int arc = sooner[i];
      int other = Arc.target(arcs[arc]);
      long time = arrival + Arc.length(arcs[arc]);
      if (time < reachedAt[other]) {
        reachedAt[other] = time;
        reachedFrom[other] = node;
        reachedBy[other] = arc;
        queue.schedule(other, (int) Math.max(0, timeToReach(other)));
      }
    }
    if (meetsOthers != 0) {
      collideWithOuter(node, /* now= */ false);
    }
  }

  @Override
  void scheduleNeighbours(int node) {
    if (!isSingle) {
      super.scheduleNeighbours(node);
    } else if (reachedAt[node] != UNREACHED) {
      queue.schedule(node, (int) timeToReach(node));
    }
  }

  /** Returns how soon the tree touches what is at a node that is frozen or empty. */
  private long timeToReach(int node) {
    return reachedAt[node] - queue.clock() - regions.localRadius(node, now());
  }

  /**
   * Schedules an outer node for when it next touches another outer region. If it does so already,
   * and that is wanted {@code now}, returns the compressed edge.
   */
  private int collideWithOuter(int node, boolean now) {
    int region = regions.regionAt(node);
    int localRadius = regions.localRadius(node, now());
    int soonest = NEVER;
    int first = 0;
    for (int arc = starts[node], end = starts[node + 1]; arc < end; arc++) {
      int delay = regions.timeToCollide(arcs[arc], region, localRadius, now());
      delay = reachedAt[Arc.target(arcs[arc])] == OUTER ? delay : NEVER;
      first = delay < soonest ? arc : first;
      soonest = Math.min(soonest, delay);
    }
    if (soonest < NEVER) {
      queue.schedule(node, soonest);
    }
    return now && soonest == 0
        ? edgeAlong(node, first, Arc.target(arcs[first]))
        : CompressedEdges.NONE;
  }
}
