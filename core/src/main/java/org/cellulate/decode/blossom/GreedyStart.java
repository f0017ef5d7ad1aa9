package org.cellulate.decode.blossom;

import static org.cellulate.decode.blossom.Arc.length;
import static org.cellulate.decode.blossom.Arc.target;
import static org.cellulate.decode.blossom.CompressedEdges.NONE;
import static org.cellulate.decode.blossom.Link.reverse;
import static org.cellulate.decode.blossom.Motion.FROZEN;
import static org.cellulate.decode.blossom.Motion.GROWING;
import static org.cellulate.decode.blossom.Regions.BOUNDARY;
import static org.cellulate.decode.blossom.Regions.FIRST;

import org.cellulate.internal.support.IntList;

/**
 * Pairs off events that are one edge apart before the clock starts, which settles most of them
 * without a queue.
 *
 * <p>This costs no exactness. No radius passes its node's shortest arc, so only neighbours could
 * overlap, and those are checked; and only regions that touch are paired. The radii are thus a
 * feasible dual solution and the pairs are tight, which is all that the blossom algorithm asks of
 * its start. It undoes a poor pair as it would one of its own.
 */
final class GreedyStart {
  private static final int NO_ARC = Integer.MAX_VALUE;

  /** The events that are left single, which grow. */
  final IntList single = new IntList();

  private final Flooder flooder;
  private final Regions regions;
  private final int[] starts;
  private final long[] arcs;
  private final int[] mate;

  /** For each event, its shortest arc to another event. */
  private final int[] nearest;

  /** The events that the first round did not pair, though a later event may have taken them. */
  private final int[] waiting;

  /** Each start fills {@code mate} with the link from each event to its partner, or none. */
  GreedyStart(Flooder flooder, int[] mate) {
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
    for (int event = FIRST; event < regions.end; event++) {
      mate[event] = NONE;
      growHalfway(event);
    }
    int left = pairNearest();
    for (int i = 0; i < left; i++) {
      if (mate[waiting[i]] == NONE) {
        growUntilBlocked(waiting[i]);
      }
    }
    single.clear();
    for (int i = 0; i < left; i++) {
      int event = waiting[i];
      if (mate[event] == NONE) {
        single.add(event);
        // Growing regions meet at whole times only if their radii start with the same parity.
        regions.setLevel(event, radius(event) / 2 * 2, GROWING, flooder.now());
      }
    }
    for (int i = 0; i < single.size(); i++) {
      flooder.watchGrowth(regions.home[single.get(i)], 1);
    }
  }

  /** Grows an event halfway to its nearest neighbour, but not past its shortest arc. */
  private void growHalfway(int event) {
    int node = regions.home[event];
    int first = starts[node];
    int shortest = Arc.MAX_LENGTH;
    int best = ArcRank.LAST;
    for (int arc = first, end = starts[node + 1]; arc < end; arc++) {
      int length = length(arcs[arc]);
      int allOnesIfNoEvent = (across(arc) - FIRST) >> (Integer.SIZE - 1);
      best = Math.min(best, ArcRank.of(length, arc - first) | (allOnesIfNoEvent & ArcRank.LAST));
      shortest = Math.min(shortest, length);
    }
    boolean found = best != ArcRank.LAST;
    nearest[event] = found ? first + ArcRank.place(best) : NO_ARC;
    setRadius(event, found ? Math.min(shortest, ArcRank.length(best) / 2) : shortest);
  }

  /** Pairs events with their nearest neighbours where they touch, and counts those left waiting. */
  private int pairNearest() {
    int left = 0;
    for (int event = FIRST; event < regions.end; event++) {
      if (mate[event] != NONE) {
        continue;
      }
      int arc = nearest[event];
      if (arc != NO_ARC
          && (gap(event, arc) | mate[across(arc)]) == 0
          && across(arc) != Regions.EMPTY) {
        pair(event, arc);
      } else {
        waiting[left++] = event;
      }
    }
    return left;
  }

  /** Pairs an event with what it would touch first if it grew, if that is free. */
  private void growUntilBlocked(int event) {
    int node = regions.home[event];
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
    int other = across(arc);
    int link = flooder.links.link(event, NONE, arc, NONE, other);
    mate[event] = link;
    mate[other] = other == BOUNDARY ? NONE : reverse(link);
  }

  /** Says whether an arc leads to a single event or to the boundary. */
  private boolean isFree(int arc) {
    return across(arc) != Regions.EMPTY && mate[across(arc)] == NONE;
  }

  private int across(int arc) {
    return regions.owner(target(arcs[arc]));
  }

  private int gap(int event, int arc) {
    return length(arcs[arc]) - radius(event) - radius(across(arc));
  }

  private int radius(int region) {
    return regions.frozenLevel(region);
  }

  private void setRadius(int event, int radius) {
    regions.setLevel(event, radius, FROZEN, 0);
  }
}
