package org.cellulate.simulate.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Workers;

/**
 * The faults within a few hops of each of some likely logicals, where a hop leads to a fault that
 * shares a detector. On a large chip a failure lies along one logical, and fails just the same
 * without the faults elsewhere, which are most of the decoder's work. A shot <em>fails in</em> a
 * region if its faults there fail by themselves.
 */
final class LocalRegions {
  /** A logical needs no region of its own if it is within this many hops of one that has. */
  private static final int SPACING = 3;

  /** The further hops within which other faults still affect the decoder. */
  private static final int MARGIN = 4;

  /** A region with a larger share of a shot's faults saves too little. */
  private static final double LARGEST_SHARE = 0.25;

  /** Trying them all may cost as much as decoding this many whole shots. */
  private static final double MOST_TOTAL_SHARE = 6;

  private static final int MOST_REGIONS = 256;

  private final List<BitSet> regions = new ArrayList<>();

  /** Makes regions round the {@code logicals}, of which the likeliest come first. */
  LocalRegions(List<LikelyLogicals.Logical> logicals, FaultNeighbours neighbours, double[] means) {
    double total = Arrays.stream(means).sum();
    List<BitSet> centres = new ArrayList<>();
    double totalShare = 0;
    for (int i = 0;
        i < logicals.size() && totalShare < MOST_TOTAL_SHARE && centres.size() < MOST_REGIONS;
        i++) {
      Workers.checkInterrupt();
      int[] logical = logicals.get(i).faults();
      if (centres.stream().anyMatch(centre -> Arrays.stream(logical).allMatch(centre::get))) {
        continue;
      }
      BitSet centre = neighbours.within(SPACING, logical);
      centres.add(centre);
      BitSet region = neighbours.within(SPACING + MARGIN, logical);
      double share = region.stream().mapToDouble(fault -> means[fault]).sum() / total;
      totalShare += share;
      if (share <= LARGEST_SHARE) {
        regions.add(region);
      }
    }
  }

  boolean isEmpty() {
    return regions.isEmpty();
  }

  /** Returns the regions in which a shot fails. */
  List<BitSet> failingIn(IntList faults, JobContext context) {
    List<BitSet> failingIn = new ArrayList<>();
    IntList inside = new IntList();
    for (BitSet region : regions) {
      inside.clear();
      inside.addAll(faults);
      inside.retain(0, region::get);
      if (!inside.isEmpty() && context.failureChance(inside) > 0) {
        failingIn.add(region);
      }
    }
    return failingIn;
  }
}
