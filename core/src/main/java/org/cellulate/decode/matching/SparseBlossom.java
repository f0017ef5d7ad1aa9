package org.cellulate.decode.matching;

import static org.cellulate.decode.matching.Regions.FIRST;

import org.cellulate.internal.support.IntList;

/**
 * Exact minimum-weight matching by sparse blossom (Higgott and Gidney, arXiv:2303.15933).
 *
 * <p>The dual variables of Edmonds' algorithm are the radii of regions that fill the detector graph
 * round each detection event, so an edge between events is found only when it becomes tight. The
 * {@link Flooder} moves the regions and the {@link Matcher} answers their collisions. Below the
 * threshold the time is close to linear in the number of events, whatever the size of the graph.
 */
final class SparseBlossom implements Solver {
  private final Flooder flooder;
  private final GreedyStart start;
  private final Blossoms blossoms;
  private final AlternatingTrees trees;
  private final Matcher matcher;
  private final int[] mate;
  private final int[] matched;

  SparseBlossom(DecodingGraph graph) {
    flooder = new Flooder(graph);
    mate = new int[flooder.regions.home.length];
    matched = new int[mate.length];
    start = new GreedyStart(graph, flooder, mate);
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
      if (event > 0) {
        matcher.collide(event);
      } else if (event != Flooder.STUCK) {
        matcher.collapse(-event);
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
      // Of a pair's two regions one holds the even link, and a link to the boundary is even.
      matched[pairs] = mate[region];
      pairs += ~mate[region] & 1;
      if (blossoms.isBlossom(region)) {
        blossoms.unpack(region, flooder.links.near(mate[region]), arcs);
      }
    }
    for (int pair = 0; pair < pairs; pair++) {
      flooder.links.unpack(matched[pair], arcs);
    }
  }
}
