package org.cellulate.search.chip;

import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import org.cellulate.internal.support.Workers;
import org.cellulate.search.annealing.Metropolis;

/**
 * Anneals a sound chip on its likely saving. Its moves keep k and the distance, so it shifts and
 * shapes the holes and rims that a {@link ChipAnnealer} has made.
 */
final class SavingAnnealer {
  // The range of the first temperature, in data qubits' shares of the saving. Holes melt near 1.
  private static final double LEAST_HEAT = 0.3;
  private static final double MOST_HEAT = 0.9;

  private final SavingProxy proxy;
  private final MoveSet moves;
  private final CellSwitcher switcher;
  private final ScoredChip scored;
  private final int mostQubits;

  /** Takes the most qubits that a result may have. */
  SavingAnnealer(ChipGoal goal, SavingProxy proxy, MoveSet moves, int mostQubits) {
    this.proxy = proxy;
    this.moves = moves;
    this.mostQubits = mostQubits;
    switcher = new CellSwitcher(moves);
    scored =
        new ScoredChip(moves.counted, new DistancePenalty(goal.distanceX(), goal.distanceZ(), 1));
  }

  /** Cools from {@code start}, and returns the best state that is met. */
  ChipSnapshot run(ChipSnapshot start, long steps, SplittableRandom random) {
    scored.load(start.cells);
    LogicalSums sums = proxy.sums(moves.counted);
    IntToLongFunction rows = scored::row;
    double heat = random.nextDouble(LEAST_HEAT, MOST_HEAT) / start.qubits;
    double now = proxy.saving(sums.load(start.cells), start.logicals, start.qubits);
    double most = now;
    ChipSnapshot best = start;
    for (long left = moves.sites.length == 0 ? 0 : steps; left > 0; left--) {
      if (left % ChipAnnealer.STEPS_BETWEEN_CHECKS == 0) {
        Workers.checkInterrupt();
      }
      long bits = random.nextLong();
      if (!switcher.flipSoundly(scored, bits, mostQubits)) {
        continue;
      }
      double sum = sums.change(rows, switcher.firstRow, switcher.lastRow);
      double next = proxy.saving(sum, start.logicals, scored.qubits());
      // A move that the sums cannot follow gives NaN, and so is refused.
      if (next >= now * (1 - heat * left / steps * Metropolis.uphill((int) bits))) {
        scored.keep();
        now = next;
        best = now > most ? new ChipSnapshot(scored) : best;
        most = Math.max(most, now);
      } else {
        scored.undo();
        sums.undo();
      }
    }
    return best;
  }
}
