package org.cellulate.simulate.rare;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A walker that makes its moves in <em>excursions</em>, each within one of the {@link Corridors}
 * that hold its failure, where decoding is cheap.
 *
 * <p>The walk stays exact, whatever the corridors are. An excursion keeps the distribution of the
 * shots that its corridor holds, and is undone unless the whole shot then fails. It is also undone
 * as often as Metropolis and Hastings ask, where more corridors hold its end than held its start.
 * Some excursions take the whole experiment, so that failures in no corridor are met too.
 */
final class CorridorWalker extends Walker {
  /** The walker stands still for the other steps, so that each place gets several looks. */
  static final int STEPS_PER_EXCURSION = 12;

  /** The odds of taking the whole experiment, against those of any one corridor. */
  private static final double WHOLE = 0.3;

  private final Corridors corridors;
  private final int moves;
  private final Worker worker;
  private @Nullable List<BitSet> holding;
  private int steps;

  /** Each excursion makes so many {@code moves}. */
  CorridorWalker(
      Corridors corridors, int moves, Neighbours neighbours, double core, Worker worker) {
    super(neighbours, core, worker);
    this.corridors = corridors;
    this.moves = moves;
    this.worker = worker;
  }

  @Override
  void startAt(Failure failure) {
    super.startAt(failure);
    holding = null;
    steps = 0;
  }

  @Override
  void step() {
    if (++steps % STEPS_PER_EXCURSION == 0) {
      holding = excursion(holding == null ? corridors.holding(faults(), worker) : holding);
    }
  }

  /** Takes the corridors that hold the failure now, and returns those that hold it afterwards. */
  private List<BitSet> excursion(List<BitSet> before) {
    Failure start = snapshot();
    double ways = before.size() + WHOLE;
    int way = (int) (worker.random.nextDouble() * ways);
    if (way < before.size()) {
      moveWithin(before.get(way), moves);
    } else {
      move(moves);
    }
    if (loss() > 0) {
      List<BitSet> after = corridors.holding(faults(), worker);
      if (worker.random.nextDouble() * (after.size() + WHOLE) < ways) {
        return after;
      }
    }
    super.startAt(start);
    return before;
  }
}
