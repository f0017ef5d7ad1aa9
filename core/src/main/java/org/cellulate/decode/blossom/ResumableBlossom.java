package org.cellulate.decode.blossom;

import static org.cellulate.decode.blossom.CompressedEdges.NONE;
import static org.cellulate.decode.blossom.CompressedEdges.reverse;
import static org.cellulate.decode.blossom.Regions.BOUNDARY;
import static org.cellulate.decode.blossom.Regions.EMPTY;
import static org.cellulate.decode.blossom.Regions.FIRST_EVENT;

import org.cellulate.internal.support.IntList;

/**
 * A {@link SparseBlossom} that keeps its regions, which prove a matching to be the lightest and
 * bound every other. The nodes after its boundary are <em>terminals</em>, for {@link #resume}.
 */
public final class ResumableBlossom {
  /** What {@link #resume} returns if there is no other matching. */
  public static final long IMPOSSIBLE = -1;

  private final SingleTreeFlooder flooder;
  private final Regions regions;
  private final CompressedEdges edges;
  private final SparseBlossom solver;
  private final int[] mate;
  private final int boundary;
  private final IntList roots = new IntList();

  public ResumableBlossom(int[] starts, long[] arcs, int boundary) {
    this.boundary = boundary;
    flooder = new SingleTreeFlooder(starts, arcs, boundary);
    regions = flooder.regions;
    edges = flooder.edges;
    solver = new SparseBlossom(flooder);
    mate = solver.mate;
  }

  /** Matches the first {@code count} of {@code fired}, which must have a matching. */
  public void match(int[] fired, int count) {
    if (!solver.match(fired, count)) {
      throw new IllegalStateException("the events have no matching");
    }
  }

  /** Adds the arcs of the matching to {@code arcs}, after which it cannot be resumed. */
  public void unpack(IntList arcs) {
    solver.unpackMatching(arcs);
  }

  /**
   * Returns the <em>reduced length</em> of an edge: what the regions leave uncovered, or zero
   * within one. Any other matching is longer than this one by at least the reduced lengths of the
   * edges in which they differ.
   */
  public int reducedLength(int from, int to, int length) {
    return regions.regionAt(from) == regions.regionAt(to) && regions.regionAt(to) != EMPTY
        ? 0
        : length - regions.localRadius(from, 0) - regions.localRadius(to, 0);
  }

  /**
   * Changes the last {@link #match} into the lightest matching that uses some arcs to the boundary
   * with the other parity, and returns how much longer that is. The caller has since led those arcs
   * to the first so many terminals, each of which has an arc back.
   *
   * <p>The terminals act as one detector. The regions that were matched to it pair off through it,
   * along edges that are tight. If one is left over, it loses its match. If none is, the detector
   * fires. The radii stay feasible either way, so one tree grows until it reaches the boundary.
   * Their sum rises by one for each tick, which makes the answer the time that this takes.
   */
  public long resume(int terminals) {
    int root = pairThroughTerminals();
    int source;
    int path = NONE;
    if (root == EMPTY) {
      root = regions.addEvent(boundary + 1);
      source = root;
    } else {
      source = edges.from(mate[root]);
      path = edges.asPath(mate[root]);
    }
    mate[root] = NONE;
    for (int node = boundary + 1; node <= boundary + terminals; node++) {
      if (regions.regionAt(node) == EMPTY) {
        regions.claim(root, node, flooder.now());
        regions.source[node] = source;
        regions.path[node] = path;
      }
    }
    long start = flooder.queue.clock();
    flooder.growAlone(root);
    roots.clear();
    roots.add(root);
    return solver.growTrees(roots) ? flooder.queue.clock() - start : IMPOSSIBLE;
  }

  /** Pairs the regions that are matched to terminals, and returns the one left over, or EMPTY. */
  private int pairThroughTerminals() {
    int waiting = EMPTY;
    for (int region = FIRST_EVENT; region < regions.end; region++) {
      if (regions.outermost(region) != region
          || edges.to(mate[region]) != BOUNDARY
          || Arc.target(flooder.arcs[edges.lastArc(mate[region])]) == boundary) {
        continue;
      }
      if (waiting == EMPTY) {
        waiting = region;
      } else {
        mate[waiting] = edges.join(mate[waiting], reverse(mate[region]));
        mate[region] = reverse(mate[waiting]);
        waiting = EMPTY;
      }
    }
    return waiting;
  }
}
