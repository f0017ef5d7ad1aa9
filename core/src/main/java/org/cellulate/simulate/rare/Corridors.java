package org.cellulate.simulate.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Workers;

/**
 * The faults round each of some light logicals. On a large chip a failure lies along one logical,
 * and fails just the same without the faults elsewhere, which are most of the decoder's work. A
 * corridor <em>holds</em> a shot if the shot's faults in it fail by themselves.
 */
final class Corridors {
  /** A logical needs no corridor of its own if it is this many hops from one that has. */
  private static final int SPACING = 3;

  /** The further hops within which other faults still affect the decoder. */
  private static final int MARGIN = 4;

  /** A corridor with a larger share of a shot's faults saves too little. */
  private static final double WIDEST = 0.25;

  /** Trying them all may cost as much as decoding this many whole shots. */
  private static final double MOST_COVER = 6;

  private static final int MOST = 256;

  private final List<BitSet> corridors = new ArrayList<>();

  /** Lays corridors round the {@code logicals}, of which the likeliest come first. */
  Corridors(List<LightLogicals.Candidate> logicals, Neighbours neighbours, double[] means) {
    double total = Arrays.stream(means).sum();
    List<BitSet> middles = new ArrayList<>();
    double cover = 0;
    for (int i = 0; i < logicals.size() && cover < MOST_COVER && middles.size() < MOST; i++) {
      Workers.checkInterrupt();
      int[] logical = logicals.get(i).faults();
      if (middles.stream().anyMatch(middle -> Arrays.stream(logical).allMatch(middle::get))) {
        continue;
      }
      BitSet middle = neighbours.within(SPACING, logical);
      middles.add(middle);
      BitSet corridor = neighbours.within(SPACING + MARGIN, logical);
      double share = corridor.stream().mapToDouble(fault -> means[fault]).sum() / total;
      cover += share;
      if (share <= WIDEST) {
        corridors.add(corridor);
      }
    }
  }

  boolean isEmpty() {
    return corridors.isEmpty();
  }

  /** Returns the corridors that hold a shot. */
  List<BitSet> holding(IntList faults, Worker worker) {
    List<BitSet> holding = new ArrayList<>();
    IntList inside = new IntList();
    for (BitSet corridor : corridors) {
      inside.clear();
      inside.addAll(faults);
      inside.retain(0, corridor::get);
      if (!inside.isEmpty() && worker.loss(inside) > 0) {
        holding.add(corridor);
      }
    }
    return holding;
  }
}
