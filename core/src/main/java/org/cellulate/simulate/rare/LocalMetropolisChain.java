package org.cellulate.simulate.rare;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A chain that makes most moves inside one of the {@link LocalRegions}, where decoding is cheap.
 *
 * <p>A <em>local update</em> picks at random a region in which the shot fails, makes some moves
 * there, and draws the faults outside it afresh. It is undone unless the whole shot then fails. If
 * the shot failed in m regions before and in n after, it is kept with the Metropolis-Hastings
 * chance (m + g) / (n + g), where g is the odds of moving over the whole experiment instead. So the
 * chain is exact whatever the regions are, and meets failures that lie in none.
 */
final class LocalMetropolisChain extends MetropolisChain {
  /** The chain stands still for the other steps, so that each state is observed several times. */
  static final int STEPS_PER_UPDATE = 12;

  /** The odds of moving over the whole experiment, against those of any one region. */
  private static final double GLOBAL_ODDS = 0.3;

  private final LocalRegions regions;
  private final int moves;
  private final JobContext context;
  private @Nullable List<BitSet> failingIn;
  private int steps;

  /** Each local update makes so many {@code moves}. */
  LocalMetropolisChain(
      LocalRegions regions,
      int moves,
      FaultNeighbours neighbours,
      double failureSize,
      JobContext context) {
    super(neighbours, failureSize, context);
    this.regions = regions;
    this.moves = moves;
    this.context = context;
  }

  @Override
  void startAt(Failure failure) {
    super.startAt(failure);
    failingIn = null;
    steps = 0;
  }

  @Override
  void step() {
    if (++steps % STEPS_PER_UPDATE == 0) {
      failingIn =
          updateLocally(failingIn == null ? regions.failingIn(faults(), context) : failingIn);
    }
  }

  /**
   * Takes the regions in which the shot fails now, and returns those in which it fails afterwards.
   */
  private List<BitSet> updateLocally(List<BitSet> before) {
    Failure start = snapshot();
    double ways = before.size() + GLOBAL_ODDS;
    int way = (int) (context.random.nextDouble() * ways);
    if (way < before.size()) {
      moveWithin(before.get(way), moves);
    } else {
      move(moves);
    }
    if (failureChance() > 0) {
      List<BitSet> after = regions.failingIn(faults(), context);
      if (context.random.nextDouble() * (after.size() + GLOBAL_ODDS) < ways) {
        return after;
      }
    }
    super.startAt(start);
    return before;
  }
}
