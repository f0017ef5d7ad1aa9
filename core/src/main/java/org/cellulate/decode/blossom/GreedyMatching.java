package org.cellulate.decode.blossom;

import static org.cellulate.decode.blossom.Arc.length;
import static org.cellulate.decode.blossom.Arc.target;
import static org.cellulate.decode.blossom.CompressedEdges.NONE;
import static org.cellulate.decode.blossom.CompressedEdges.reverse;
import static org.cellulate.decode.blossom.Regions.BOUNDARY;
import static org.cellulate.decode.blossom.Regions.FIRST_EVENT;
import static org.cellulate.decode.blossom.Regions.FROZEN;
import static org.cellulate.decode.blossom.Regions.GROWING;

import org.cellulate.internal.support.IntList;

/**
 * A starting point for the solvers, which the paper does not have. It matches events that are one
 * arc apart before the clock starts, which settles most of them without the queue.
 *
 * <p>This costs no exactness. No radius passes its node's shortest arc, so only neighbours could
 * overlap, and those are checked; and only regions that touch are matched. The radii are thus a
 * feasible dual solution and the matched edges are tight, which is all that the blossom algorithm
 * asks of its start. It undoes a poor pair as it would one of its own.
 */
final class GreedyMatching {
  private static final int NO_ARC = Integer.MAX_VALUE;
  private static final int PLACE_BITS = 8;
  private static final int PLACE_MASK = (1 << PLACE_BITS) - 1;

  /** The events that are left unmatched, whose regions grow. */
  final IntList unmatched = new IntList();

  private final Flooder flooder;
  private final Regions regions;
  private final int[] starts;
  private final long[] arcs;
  private final int[] mate;

  /** For each event, its shortest arc to another event. */
  private final int[] nearest;

  /** The events that the first round did not pair, though a later event may have taken them. */
  private final int[] waiting;

  /**
   * Each start fills {@code mate} with the compressed edge from each event to its partner, or none.
   */
  GreedyMatching(Flooder flooder, int[] mate) {
    this.flooder = flooder;
    this.mate = mate;
    regions = flooder.regions;
    starts = flooder.starts;
    arcs = flooder.arcs;
    nearest = new int[mate.length];
    waiting = new int[mate.length];
  }

  void start(int[] fired, int count) {
    flooder.restart(fired, count);
    for (int event = FIRST_EVENT; event < regions.end; event++) {
      mate[event] = NONE;
      growHalfway(event);
    }
    int left = pairNearest();
    for (int i = 0; i < left; i++) {
      if (mate[waiting[i]] == NONE) {
        growUntilBlocked(waiting[i]);
      }
    }
    unmatched.clear();
    for (int i = 0; i < left; i++) {
      int event = waiting[i];
      if (mate[event] == NONE) {
        unmatched.add(event);
        // Growing regions meet at whole times only if their radii start with the same parity.
        regions.setRadius(event, radius(event) / 2 * 2, GROWING, flooder.now());
      }
    }
    for (int i = 0; i < unmatched.size(); i++) {
      flooder.scheduleGrowth(regions.nodeOf[unmatched.get(i)], 1);
    }
  }

  /**
   * Grows an event halfway to its nearest neighbour, but not past its shortest arc.
   *
   * <p>Each arc to an event gets a key: half its length, above its place among the node's arcs. The
   * least key then says which is shortest, without a branch. A {@code long} key costs matching a
   * tenth of its speed. At a node with over 256 arcs the place may be an earlier arc's, which
   * {@link #pairNearest} checks.
   */
  private void growHalfway(int event) {
    int node = regions.nodeOf[event];
    int first = starts[node];
    int shortest = Arc.MAX_LENGTH;
    int least = Integer.MAX_VALUE;
    for (int arc = first, end = starts[node + 1]; arc < end; arc++) {
      int length = length(arcs[arc]);
      int key = (length << (PLACE_BITS - 1)) | ((arc - first) & PLACE_MASK);
      int allOnesIfNoEvent = (regionAcross(arc) - FIRST_EVENT) >> (Integer.SIZE - 1);
      least = Math.min(least, key | (allOnesIfNoEvent >>> 1));
      shortest = Math.min(shortest, length);
    }
    boolean found = least != Integer.MAX_VALUE;
    nearest[event] = found ? first + (least & PLACE_MASK) : NO_ARC;
    setRadius(event, found ? Math.min(shortest, least >> PLACE_BITS) : shortest);
  }

  /** Pairs events with their nearest neighbours where they touch, and counts those left waiting. */
  private int pairNearest() {
    int left = 0;
    for (int event = FIRST_EVENT; event < regions.end; event++) {
      if (mate[event] != NONE) {
        continue;
      }
      int arc = nearest[event];
      if (arc != NO_ARC
          && (gap(event, arc) | mate[regionAcross(arc)]) == 0
          && regionAcross(arc) != Regions.EMPTY) {
        pair(event, arc);
      } else {
        waiting[left++] = event;
      }
    }
    return left;
  }

  /** Pairs an event with what it would touch first if it grew, if that is free. */
  private void growUntilBlocked(int event) {
    int node = regions.nodeOf[event];
    int room = Integer.MAX_VALUE;
    int partner = NO_ARC;
    for (int arc = starts[node]; arc < starts[node + 1]; arc++) {
      int gap = gap(event, arc);
      if (gap < room) {
        room = gap;
        partner = NO_ARC;
      }
      if (gap == room && partner == NO_ARC && isFree(arc)) {
        partner = arc;
      }
    }
    if (partner != NO_ARC) {
      setRadius(event, radius(event) + room);
      pair(event, partner);
    }
  }

  private void pair(int event, int arc) {
    int other = regionAcross(arc);
    int edge = flooder.edges.add(event, NONE, arc, NONE, other);
    mate[event] = edge;
    mate[other] = other == BOUNDARY ? NONE : reverse(edge);
  }

  /** Says whether an arc leads to an unmatched event or to the boundary. */
  private boolean isFree(int arc) {
    return regionAcross(arc) != Regions.EMPTY && mate[regionAcross(arc)] == NONE;
  }

  private int regionAcross(int arc) {
    return regions.regionAt(target(arcs[arc]));
  }

  private int gap(int event, int arc) {
    return length(arcs[arc]) - radius(event) - radius(regionAcross(arc));
  }

  private int radius(int region) {
    return regions.frozenRadius(region);
  }

  private void setRadius(int event, int radius) {
    regions.setRadius(event, radius, FROZEN, 0);
  }
}
