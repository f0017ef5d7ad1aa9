package org.cellulate.decode.blossom;

import static org.cellulate.decode.blossom.Regions.FIRST;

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
 *   <li>Before the clock starts, {@link GreedyStart} gives b and c radius 2, and pairs them. The
 *       region of a stops at half of 6, rounded down to an even 2, and that of d at its shortest
 *       arc, 8. These two are single, so each is the root of a tree, and grows.
 *   <li>Time 0: d claims x. The {@link Cover} of x is (-8, d) and the {@link Level} of d is (8,
 *       GROWING), so x has reach 0 now, and reach t at time t.
 *   <li>Time 2: d reaches past x to touch c, and a touches b. Say that d comes first. Its tree
 *       adopts the matched pair, so c starts to shrink, and b to grow.
 *   <li>Now a and b touch while they grow in different trees. The matcher flips the path d - c = b
 *       - a to d = c - b = a, and both trees dissolve.
 *   <li>The two {@link Link}s unpack to the arcs ab, cx and xd, of length 18 in all. The radii are
 *       4, 2, 2 and 10, which also sum to 18, and so prove that nothing is lighter.
 * </ol>
 */
public final class SparseBlossom implements GraphSolver {
  private final Flooder flooder;
  private final GreedyStart start;
  private final Blossoms blossoms;
  private final AlternatingTrees trees;
  private final Matcher matcher;
  private final int[] mate;
  private final int[] matched;

  public SparseBlossom(int[] starts, long[] arcs) {
    flooder = new Flooder(starts, arcs);
    mate = new int[flooder.regions.home.length];
    matched = new int[mate.length];
    start = new GreedyStart(flooder, mate);
    blossoms = new Blossoms(flooder);
    trees = new AlternatingTrees(flooder);
    matcher = new Matcher(flooder, blossoms, trees, mate);
  }

  @Override
  public boolean solve(int[] fired, int count, IntList arcs) {
    start.start(fired, count);
    blossoms.clear();
    trees.plant(start.single);
    while (!trees.isEmpty()) {
      int event = flooder.next();
      if (FloodEvent.isCollision(event)) {
        matcher.collide(event);
      } else if (event != FloodEvent.STUCK) {
        matcher.collapse(FloodEvent.spentRegion(event));
      } else {
        return false;
      }
    }
    unpackMatching(arcs);
    return true;
  }

  private void unpackMatching(IntList arcs) {
    Regions regions = flooder.regions;
    int pairs = 0;
    for (int region = FIRST; region < regions.end; region++) {
      if (regions.around(region) != region) {
        continue;
      }
      // Of a pair's two regions one holds the forward link, as does one at the boundary.
      matched[pairs] = mate[region];
      pairs += Link.countIfForward(mate[region]);
      if (blossoms.isBlossom(region)) {
        blossoms.unpack(region, flooder.links.near(mate[region]), arcs);
      }
    }
    for (int pair = 0; pair < pairs; pair++) {
      flooder.links.unpack(matched[pair], arcs);
    }
  }
}
