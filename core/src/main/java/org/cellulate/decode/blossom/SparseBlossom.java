package org.cellulate.decode.blossom;

import static org.cellulate.decode.blossom.Regions.FIRST_EVENT;

import org.cellulate.internal.support.IntList;

/**
 * Exact minimum-weight matching by sparse blossom (Higgott and Gidney, arXiv:2303.15933).
 *
 * <p>The dual variables of Edmonds' algorithm are the radii of regions that fill the detector graph
 * round each detection event, so an edge between events is found only when it becomes tight. The
 * {@link Flooder} moves the regions and the {@link Matcher} answers their collisions. Below the
 * threshold the time is close to linear in the number of events, whatever the size of the graph.
 *
 * <p>A worked example, which {@code WorkedExampleTest} follows. Detectors a, b, c and d fire on
 * this line, whose numbers are lengths. The detector x has not fired.
 *
 * <pre>
 *   boundary --20-- a --6-- b --4-- c --4-- x --8-- d --20-- boundary
 * </pre>
 *
 * <ol>
 *   <li>Before the clock starts, {@link GreedyMatching} gives b and c radius 2, and matches them.
 *       The region of a stops at half of 6, rounded down to an even 2, and that of d at its
 *       shortest arc, 8. These two are unmatched, so each is the root of an alternating tree, and
 *       grows.
 *   <li>Time 0: the region of d covers x, whose local radius is then t at time t.
 *   <li>Time 2: d reaches past x to touch c, and a touches b. Say that d comes first. The matched
 *       pair joins its tree, so c starts to shrink, and b to grow.
 *   <li>Now a and b touch while they grow in different trees. The matcher augments the path d - c =
 *       b - a to d = c - b = a, where = marks a match, and both trees dissolve.
 *   <li>The two matched compressed edges unpack to the arcs ab, cx and xd, of length 18 in all. The
 *       radii are 4, 2, 2 and 10, which also sum to 18, and so prove that nothing is lighter.
 * </ol>
 */
public final class SparseBlossom implements GraphSolver {
  private final Flooder flooder;
  private final GreedyMatching greedy;
  private final Blossoms blossoms;
  private final AlternatingTrees trees;
  private final Matcher matcher;

  /** For each outermost region, the compressed edge to its partner, or none. */
  final int[] mate;

  /** Room for one compressed edge of each matched pair. */
  private final int[] matched;

  public SparseBlossom(int[] starts, long[] arcs) {
    this(new Flooder(starts, arcs));
  }

  SparseBlossom(Flooder flooder) {
    this.flooder = flooder;
    mate = new int[flooder.regions.nodeOf.length];
    matched = new int[mate.length];
    greedy = new GreedyMatching(flooder, mate);
    blossoms = new Blossoms(flooder);
    trees = new AlternatingTrees(flooder);
    matcher = new Matcher(flooder, blossoms, trees, mate);
  }

  @Override
  public boolean solve(int[] fired, int count, IntList arcs) {
    if (!match(fired, count)) {
      return false;
    }
    unpackMatching(arcs);
    return true;
  }

  /** As {@link #solve}, but leaves the regions standing, and the matching packed. */
  boolean match(int[] fired, int count) {
    greedy.start(fired, count);
    blossoms.clear();
    return growTrees(greedy.unmatched);
  }

  /** Grows a tree from each unmatched region, and says whether they all find a match. */
  boolean growTrees(IntList roots) {
    trees.restart(roots);
    while (!trees.isEmpty()) {
      int event = flooder.next();
      if (event > 0) {
        matcher.onCollision(event);
      } else if (event != Flooder.NO_MORE_EVENTS) {
        matcher.onZeroRadius(-event);
      } else {
        return false;
      }
    }
    return true;
  }

  void unpackMatching(IntList arcs) {
    Regions regions = flooder.regions;
    int pairs = 0;
    for (int region = FIRST_EVENT; region < regions.end; region++) {
      if (regions.outermost(region) != region) {
        continue;
      }
      // Of a pair's two regions one holds the forward edge, as does one at the boundary.
      matched[pairs] = mate[region];
      pairs += CompressedEdges.countIfForward(mate[region]);
      if (blossoms.isBlossom(region)) {
        blossoms.unpack(region, flooder.edges.from(mate[region]), arcs);
      }
    }
    for (int pair = 0; pair < pairs; pair++) {
      flooder.edges.unpack(matched[pair], arcs);
    }
  }
}
