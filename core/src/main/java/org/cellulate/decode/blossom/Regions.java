package org.cellulate.decode.blossom;

import org.cellulate.internal.support.IntList;

/**
 * The graph fill regions of one shot: which nodes each covers, and how far it reaches past them.
 *
 * <p>Detection events are numbered from {@link #FIRST_EVENT}, and a region bears the number of one
 * event in it. When regions merge, the largest keeps its number and carries on its radius, so a
 * node is renumbered rarely.
 *
 * <p>A node's <em>local radius</em> is how far its region reaches past it. If a region came to a
 * node 3 ticks ago and has grown since, that is 3, and the region covers 3 ticks of each of the
 * node's arcs. The local radii at the two ends of an arc, if in different regions, never sum to
 * more than its length. Times and radii may wrap round in an {@code int}, since each difference
 * that matters is at most an arc's length.
 */
final class Regions {
  /** The region of every node that is not covered. It is frozen, with radius zero. */
  static final int EMPTY = 0;

  /** The region of the boundary node alone. It is frozen, with radius zero. */
  static final int BOUNDARY = 1;

  static final int FIRST_EVENT = 2;

  /**
   * A region's <em>growth</em>. The values are chosen so that {@link #timeToCollide} needs no
   * branch.
   */
  static final int FROZEN = 0;

  static final int GROWING = 1;
  static final int SHRINKING = 1 << 30;

  /** A delay that is longer than any arc. */
  static final int NEVER = SHRINKING;

  /** For each detection event, its node. */
  final int[] nodeOf;

  /** For each covered node, the detection event from which it was reached. */
  final int[] source;

  /**
   * For each covered node, the path from its {@link #source}, as {@link CompressedEdges} names it.
   */
  final int[] path;

  /**
   * For each region, the node that it covered last. Its nodes are a stack, from here through {@link
   * #below} to its own event's node, so that it gives them up in reverse order as it shrinks.
   */
  final int[] top;

  final int[] below;

  /** For each region, how many nodes it covers. */
  final int[] area;

  /** The number after the last detection event. */
  int end = FIRST_EVENT;

  /**
   * For each node, an offset in the high half and its outermost region in the low half. The node's
   * local radius is the offset plus the region's radius, so a region grows without visiting its
   * nodes.
   */
  private final long[] nodeStates;

  /**
   * For each region, its radius as a line in time: the value at time zero in the high half, and its
   * growth in the low half. One that starts to grow from radius 5 at time 12 has (-7, GROWING).
   */
  private final long[] radii;

  /** The nodes that regions have grown onto, which the next shot must clear. */
  private final IntList claimed = new IntList();

  Regions(int detectors, int boundary) {
    nodeStates = new long[detectors + 1];
    source = new int[detectors + 1];
    path = new int[detectors + 1];
    below = new int[detectors + 1];
    radii = new long[detectors + FIRST_EVENT];
    nodeOf = new int[radii.length];
    top = new int[radii.length];
    area = new int[radii.length];
    nodeStates[boundary] = pack(0, BOUNDARY);
    source[boundary] = BOUNDARY;
    nodeOf[BOUNDARY] = boundary;
  }

  /** Clears what the last shot covered, and puts a frozen region of radius zero on each event. */
  void restart(int[] fired, int count) {
    for (int event = FIRST_EVENT; event < end; event++) {
      nodeStates[nodeOf[event]] = pack(0, EMPTY);
    }
    for (int i = 0; i < claimed.size(); i++) {
      nodeStates[claimed.get(i)] = pack(0, EMPTY);
    }
    claimed.clear();
    end = FIRST_EVENT + count;
    for (int event = FIRST_EVENT; event < end; event++) {
      place(event, fired[event - FIRST_EVENT]);
    }
  }

  /** Adds a detection event on an empty node, and returns it. */
  int addEvent(int node) {
    place(end, node);
    return end++;
  }

  private void place(int event, int node) {
    nodeOf[event] = node;
    top[event] = node;
    area[event] = 1;
    nodeStates[node] = pack(0, event);
    source[node] = event;
    path[node] = CompressedEdges.NONE;
    radii[event] = pack(0, FROZEN);
  }

  /** Returns the outermost region that covers a node. */
  int regionAt(int node) {
    return (int) nodeStates[node];
  }

  /** Returns the outermost region round a detection event. */
  int outermost(int event) {
    return regionAt(nodeOf[event]);
  }

  int growth(int region) {
    return (int) radii[region];
  }

  int radius(int region, int now) {
    return high(radii[region]) + now * slope(growth(region));
  }

  /** As {@link #radius}, for a region that is known to be frozen. */
  int frozenRadius(int region) {
    return high(radii[region]);
  }

  int localRadius(int node, int now) {
    return high(nodeStates[node]) + radius(regionAt(node), now);
  }

  void setRadius(int region, int radius, int growth, int now) {
    radii[region] = pack(radius - now * slope(growth), growth);
  }

  void setGrowth(int region, int growth, int now) {
    setRadius(region, radius(region, now), growth, now);
  }

  /**
   * Returns how soon a growing region, which has {@code localRadius} at the start of an arc, meets
   * what lies across it. That takes the whole gap if the other is frozen or empty, and half of it
   * if the other grows. It is at least {@link #NEVER} if the other shrinks, or is the same region.
   *
   * <p>This is the innermost loop, and what lies across an arc is unpredictable, so it has no
   * branch.
   */
  int timeToCollide(long arc, int region, int localRadius, int now) {
    long state = nodeStates[Arc.target(arc)];
    int other = (int) state;
    long line = radii[other];
    int growth = (int) line;
    // This is wrong if the other shrinks, but then it is not used.
    int otherLocalRadius = high(state) + high(line) + (now & -growth);
    int gap = Arc.length(arc) - localRadius - otherLocalRadius;
    int allOnesIfSame = ((other ^ region) - 1) >> (Integer.SIZE - 1);
    // Only the low five bits of a shift count, so the gap is halved for GROWING alone.
    return Math.max(gap >> growth, (growth | allOnesIfSame) & NEVER);
  }

  /** Covers an empty node, with a local radius of zero. */
  void claim(int region, int node, int now) {
    nodeStates[node] = pack(-radius(region, now), region);
    below[node] = top[region];
    top[region] = node;
    area[region]++;
    claimed.add(node);
  }

  /** Uncovers the node that a region covered last. */
  void release(int region) {
    int node = top[region];
    nodeStates[node] = pack(0, EMPTY);
    top[region] = below[node];
    area[region]--;
  }

  /** Stacks the nodes of {@code part} on those of {@code whole}. Each keeps its local radius. */
  void absorb(int whole, int part, int now) {
    renumber(part, part, whole, radius(part, now) - radius(whole, now));
    below[nodeOf[part]] = top[whole];
    top[whole] = top[part];
    area[whole] += area[part];
  }

  /** Undoes the last {@link #absorb} of {@code whole}. The part takes on the whole's growth. */
  void separate(int whole, int part) {
    renumber(part, whole, part, 0);
    radii[part] = radii[whole];
    top[whole] = below[nodeOf[part]];
    area[whole] -= area[part];
  }

  /** Moves the nodes of a part from one region to another, and raises their offsets. */
  private void renumber(int part, int from, int to, int rise) {
    long change = pack(rise, to) - from;
    for (int node = top[part], left = area[part]; left > 0; node = below[node], left--) {
      nodeStates[node] += change;
    }
  }

  /** Returns 0, 1 or -1. */
  private static int slope(int growth) {
    return (growth & GROWING) - (growth >> Integer.numberOfTrailingZeros(SHRINKING));
  }

  private static long pack(int high, int low) {
    return ((long) high << Integer.SIZE) | low;
  }

  private static int high(long packed) {
    return (int) (packed >> Integer.SIZE);
  }
}
