package org.cellulate.decode.blossom;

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

  private static final long UNCOVERED = Cover.of(0, EMPTY);

  /** For each node, its {@link Cover}. */
  final long[] covers;

  /** For each region, its {@link Level}. */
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
    covers[detectors] = Cover.of(0, BOUNDARY);
    source[detectors] = BOUNDARY;
    home[BOUNDARY] = detectors;
  }

  /** Clears what the last shot covered, and puts a frozen point on each fired detector. */
  void restart(int[] fired, int count) {
    for (int event = FIRST; event < end; event++) {
      covers[home[event]] = UNCOVERED;
    }
    for (int i = 0; i < claimed.size(); i++) {
      covers[claimed.get(i)] = UNCOVERED;
    }
    claimed.clear();
    end = FIRST + count;
    for (int event = FIRST; event < end; event++) {
      int node = fired[event - FIRST];
      home[event] = node;
      top[event] = node;
      area[event] = 1;
      covers[node] = Cover.of(0, event);
      source[node] = event;
      trail[node] = CompressedEdges.NONE;
      levels[event] = Level.of(0, Motion.FROZEN, 0);
    }
  }

  int owner(int node) {
    return Cover.region(covers[node]);
  }

  /** Returns the outermost region round a detection event. */
  int around(int event) {
    return owner(home[event]);
  }

  int motion(int region) {
    return Level.motion(levels[region]);
  }

  int level(int region, int now) {
    return Level.at(levels[region], now);
  }

  /** As {@link #level}, for a region that is known to be frozen. */
  int frozenLevel(int region) {
    return Level.atZero(levels[region]);
  }

  int reach(int node, int now) {
    return Cover.offset(covers[node]) + level(owner(node), now);
  }

  void setLevel(int region, int level, int motion, int now) {
    levels[region] = Level.of(level, motion, now);
  }

  void setMotion(int region, int motion, int now) {
    setLevel(region, level(region, now), motion, now);
  }

  /** Covers an empty node, with no reach past it. */
  void claim(int region, int node, int now) {
    covers[node] = Cover.of(-level(region, now), region);
    below[node] = top[region];
    top[region] = node;
    area[region]++;
    claimed.add(node);
  }

  /** Uncovers the node that a region covered last. */
  void release(int region) {
    int node = top[region];
    covers[node] = UNCOVERED;
    top[region] = below[node];
    area[region]--;
  }

  /** Stacks the nodes of {@code part} on those of {@code whole}. Each keeps its reach. */
  void absorb(int whole, int part, int now) {
    renumber(part, Cover.change(level(part, now) - level(whole, now), part, whole));
    below[home[part]] = top[whole];
    top[whole] = top[part];
    area[whole] += area[part];
  }

  /**
   * Undoes the last {@link #absorb} of {@code whole}. The part takes on the motion of the whole.
   */
  void separate(int whole, int part) {
    renumber(part, Cover.change(0, whole, part));
    levels[part] = levels[whole];
    top[whole] = below[home[part]];
    area[whole] -= area[part];
  }

  private void renumber(int region, long change) {
    for (int node = top[region], left = area[region]; left > 0; node = below[node], left--) {
      covers[node] += change;
    }
  }
}
