package org.cellulate.decode.blossom;

import static org.cellulate.decode.blossom.CompressedEdges.NONE;
import static org.cellulate.decode.blossom.Link.reverse;
import static org.cellulate.decode.blossom.Motion.FROZEN;
import static org.cellulate.decode.blossom.Motion.GROWING;
import static org.cellulate.decode.blossom.Regions.BOUNDARY;
import static org.cellulate.decode.blossom.Regions.FIRST;

import java.util.Arrays;
import org.cellulate.internal.support.IntList;

/**
 * The weighted union-find decoder (Delfosse and Nickerson, arXiv:1709.06218).
 *
 * <p>Every cluster with an odd number of events and no boundary grows at the same speed, and
 * clusters that touch are united, the smaller into the larger. The links on which they touched make
 * a forest over the events, which is peeled from its leaves to give the correction.
 */
public final class ClusterGrowth implements GraphSolver {
  private final Flooder flooder;
  private final Regions regions;
  private final CompressedEdges links;
  private final GreedyStart start;
  private final int[] mate;

  /** For each cluster, whether it has reached the boundary, and so is still for good. */
  private final boolean[] grounded;

  /** The forest: for each event, how many links leave it, and all of them XORed together. */
  private final int[] degree;

  private final int[] linkSum;

  /** For each event, whether the links chosen so far explain it. */
  private final boolean[] explained;

  private int growing;

  public ClusterGrowth(int[] starts, long[] arcs) {
    flooder = new Flooder(starts, arcs);
    regions = flooder.regions;
    links = flooder.links;
    mate = new int[regions.home.length];
    start = new GreedyStart(flooder, mate);
    grounded = new boolean[mate.length];
    degree = new int[mate.length];
    linkSum = new int[mate.length];
    explained = new boolean[mate.length];
  }

  @Override
  public boolean solve(int[] fired, int count, IntList arcs) {
    start.start(fired, count);
    Arrays.fill(grounded, 0, regions.end, false);
    Arrays.fill(degree, 0, regions.end, 0);
    Arrays.fill(linkSum, 0, regions.end, 0);
    Arrays.fill(explained, 0, regions.end, false);
    for (int event = FIRST; event < regions.end; event++) {
      if (mate[event] != NONE && Link.isForward(mate[event])) {
        unitePair(event, mate[event]);
      }
    }
    for (growing = start.single.size(); growing > 0; ) {
      int link = flooder.next();
      if (link == FloodEvent.STUCK) {
        return false;
      }
      unite(link);
    }
    for (int event = FIRST; event < regions.end; event++) {
      peelFrom(event, arcs);
    }
    return true;
  }

  private void unitePair(int event, int link) {
    addToForest(link);
    if (links.far(link) == BOUNDARY) {
      grounded[event] = true;
    } else {
      regions.absorb(event, links.far(link), flooder.now());
    }
  }

  private void unite(int link) {
    addToForest(link);
    int now = flooder.now();
    int odd = regions.around(links.near(link));
    int other = regions.around(links.far(link));
    if (other == BOUNDARY) {
      grounded[odd] = true;
      regions.setMotion(odd, FROZEN, now);
      growing--;
      return;
    }
    int settled = regions.motion(other) == GROWING ? 2 : grounded[other] ? 1 : 0;
    int otherTop = regions.top[other];
    int otherArea = regions.area[other];
    int whole = regions.area[odd] >= otherArea ? odd : other;
    regions.absorb(whole, odd + other - whole, now);
    regions.setMotion(whole, settled == 0 ? GROWING : FROZEN, now);
    grounded[whole] = grounded[other];
    growing -= settled;
    if (settled == 0) {
      flooder.watchGrowth(otherTop, otherArea);
    }
  }

  private void addToForest(int link) {
    degree[links.near(link)]++;
    degree[links.far(link)]++;
    linkSum[links.near(link)] ^= link;
    linkSum[links.far(link)] ^= reverse(link);
  }

  /** Removes leaves for as long as that bares another. An unexplained leaf takes its link. */
  private void peelFrom(int event, IntList arcs) {
    int leaf = event;
    while (leaf != BOUNDARY && degree[leaf] == 1) {
      int link = linkSum[leaf];
      int stem = links.far(link);
      if (!explained[leaf]) {
        links.unpack(link, arcs);
        explained[stem] = !explained[stem];
      }
      degree[leaf] = 0;
      degree[stem]--;
      linkSum[stem] ^= reverse(link);
      leaf = stem;
    }
  }
}
