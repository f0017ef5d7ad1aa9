package org.cellulate.decode.matching;

import java.util.Arrays;
import org.cellulate.internal.support.IntList;

/**
 * The graph fill regions of one shot: which nodes each covers, and how far it reaches past them.
 *
 * <p>Detection events are numbered from {@link #FIRST}, and a region bears the number of one event
 * in it. When regions merge, the largest keeps its number, so a node is renumbered rarely.
 *
 * <p>A region's <em>level</em> rises, stays or falls with time, and a node's <em>reach</em> is its
 * region's level plus its own offset. If a region came to a node 3 ticks ago and has grown since,
 * the node's reach is 3, and the region covers 3 ticks of each of its arcs. The reaches of two
 * regions along an arc never sum to more than its length. All of this may wrap round in an {@code
 * int}, since each difference that matters is at most an arc's length.
 */
final class Regions {
  /** The owner of every node that no region covers. It is frozen, with no reach. */
  static final int EMPTY = 0;

  /** The owner of the boundary node alone. It is frozen, with no reach. */
  static final int BOUNDARY = 1;

  static final int FIRST = 2;

  /** The three motions. Their values let the flooder time an arc without a branch. */
  static final int FROZEN = 0;

  static final int GROWING = 1;
  static final int SHRINKING = 1 << 30;

  /** For each node, its offset in the high half and its region in the low half. */
  final long[] covers;

  /** For each region, its level at time zero in the high half and its motion in the low half. */
  final long[] levels;

  /** For each covered node, the event from which it was reached, and the trail from there. */
  final int[] source;

  final int[] trail;

  /** For each event, its node. */
  final int[] home;

  /** A region's nodes are a stack, from {@code top} through {@code below} down to its home. */
  final int[] top;

  final int[] below;

  /** For each region, how many nodes it covers. */
  final int[] area;

  /** The number after the last event. */
  int end = FIRST;

  private final IntList claimed = new IntList();

  Regions(int detectors) {
    covers = new long[detectors + 1];
    source = new int[detectors + 1];
    trail = new int[detectors + 1];
    below = new int[detectors + 1];
    levels = new long[detectors + FIRST];
    home = new int[levels.length];
    top = new int[levels.length];
    area = new int[levels.length];
    covers[detectors] = BOUNDARY;
    source[detectors] = BOUNDARY;
    home[BOUNDARY] = detectors;
  }

  /** Clears what the last shot covered, and puts a frozen point on each fired detector. */
  void restart(int[] fired, int count) {
    for (int event = FIRST; event < end; event++) {
      covers[home[event]] = EMPTY;
    }
    for (int i = 0; i < claimed.size(); i++) {
      covers[claimed.get(i)] = EMPTY;
    }
    claimed.clear();
    end = FIRST + count;
    System.arraycopy(fired, 0, home, FIRST, count);
    System.arraycopy(fired, 0, top, FIRST, count);
    Arrays.fill(area, FIRST, end, 1);
    for (int event = FIRST; event < end; event++) {
      int node = home[event];
      covers[node] = event;
      source[node] = event;
      trail[node] = CompressedEdges.NONE;
      levels[event] = FROZEN;
    }
  }

  int owner(int node) {
    return (int) covers[node];
  }

  /** Returns the outermost region round a detection event. */
  int around(int event) {
    return owner(home[event]);
  }

  int motion(int region) {
    return (int) levels[region];
  }

  int level(int region, int now) {
    return (int) (levels[region] >> 32) + travel(motion(region), now);
  }

  /** As {@link #level}, for a region that is known to be frozen. */
  int frozenLevel(int region) {
    return (int) (levels[region] >> 32);
  }

  int reach(int node, int now) {
    return (int) (covers[node] >> 32) + level(owner(node), now);
  }

  void setLevel(int region, int level, int motion, int now) {
    levels[region] = ((long) (level - travel(motion, now)) << 32) | motion;
  }

  void setMotion(int region, int motion, int now) {
    setLevel(region, level(region, now), motion, now);
  }

  /** Covers an empty node, with no reach past it. */
  void claim(int region, int node, int now) {
    covers[node] = ((long) -level(region, now) << 32) | region;
    below[node] = top[region];
    top[region] = node;
    area[region]++;
    claimed.add(node);
  }

  /** Uncovers the node that a region covered last. */
  void release(int region) {
    int node = top[region];
    covers[node] = EMPTY;
    top[region] = below[node];
    area[region]--;
  }

  /** Stacks the nodes of {@code part} on those of {@code whole}. Each keeps its reach. */
  void absorb(int whole, int part, int now) {
    renumber(part, ((long) (level(part, now) - level(whole, now)) << 32) + whole - part);
    below[home[part]] = top[whole];
    top[whole] = top[part];
    area[whole] += area[part];
  }

  /**
   * Undoes the last {@link #absorb} of {@code whole}. The part takes on the motion of the whole.
   */
  void separate(int whole, int part) {
    renumber(part, part - whole);
    levels[part] = levels[whole];
    top[whole] = below[home[part]];
    area[whole] -= area[part];
  }

  private void renumber(int region, long change) {
    for (int node = top[region], left = area[region]; left > 0; node = below[node], left--) {
      covers[node] += change;
    }
  }

  private static int travel(int motion, int now) {
    return now * ((motion & GROWING) - (motion >> 30));
  }
}
