package org.cellulate.decode.blossom;

import static org.cellulate.decode.blossom.Link.reverse;

import java.util.Arrays;
import org.cellulate.internal.support.IntList;

/**
 * The shortest paths between detection events that a shot has found, each named by one number.
 *
 * <p>A <em>trail</em> is the way by which a region reached a node: an arc, and the trail of the
 * node before. A {@link Link} is two trails and the arc on which they met, or two links end to end.
 * Neither ever changes, so both cost constant time to make, and the arcs of the links that are
 * chosen in the end are the correction. No observable is tracked on the way.
 */
final class CompressedEdges {
  /** No link, and the empty trail of a detection event's own node. */
  static final int NONE = 0;

  /** A link is its two ends, its arc, and the two halves on either side of that. */
  private static final int ARC = 2;

  private static final int NEAR_HALF = 3;
  private static final int FAR_HALF = 4;
  private static final int LINK = 6;
  private static final int NO_ARC = -1;

  /** A trail is the trail before, and its last arc. */
  private static final int LAST_ARC = 1;

  private static final int TRAIL = 2;

  private final IntList pending = new IntList();
  private int[] links = new int[64 * LINK];
  private int[] trails = new int[64 * TRAIL];
  private int linksUsed;
  private int trailsUsed;

  void clear() {
    linksUsed = LINK;
    trailsUsed = TRAIL;
  }

  /** Returns {@code trail} with one more arc. */
  int extend(int trail, int arc) {
    int longer = trailsUsed;
    if (longer == trails.length) {
      trails = Arrays.copyOf(trails, 2 * longer);
    }
    trailsUsed = longer + TRAIL;
    trails[longer] = trail;
    trails[longer + LAST_ARC] = arc;
    return longer;
  }

  /** Returns the link from event {@code near} along its trail, an arc, and the far one's trail. */
  int link(int near, int nearTrail, int arc, int farTrail, int far) {
    int link = linksUsed;
    if (link == links.length) {
      links = Arrays.copyOf(links, 2 * link);
    }
    linksUsed = link + LINK;
    links[link] = far;
    links[reverse(link)] = near;
    links[link + ARC] = arc;
    links[link + NEAR_HALF] = nearTrail;
    links[link + FAR_HALF] = farTrail;
    return link;
  }

  /** Returns the link along {@code first} and then {@code second}. */
  int join(int first, int second) {
    return link(near(first), first, NO_ARC, second, far(second));
  }

  /** Returns the detection event at which a link starts. */
  int near(int link) {
    return links[reverse(link)];
  }

  /** Returns the detection event at which a link ends, or {@link Regions#BOUNDARY}. */
  int far(int link) {
    return links[link];
  }

  /** Adds the arcs of {@code link} to {@code arcs}. */
  void unpack(int link, IntList arcs) {
    int at = Link.forward(link);
    while (true) {
      if (links[at + ARC] == NO_ARC) {
        pending.add(Link.forward(links[at + FAR_HALF]));
        at = Link.forward(links[at + NEAR_HALF]);
        continue;
      }
      arcs.add(links[at + ARC]);
      unpackTrail(links[at + NEAR_HALF], arcs);
      unpackTrail(links[at + FAR_HALF], arcs);
      if (pending.isEmpty()) {
        return;
      }
      at = pending.removeLast();
    }
  }

  private void unpackTrail(int trail, IntList arcs) {
    for (int at = trail; at != NONE; at = trails[at]) {
      arcs.add(trails[at + LAST_ARC]);
    }
  }
}
