package org.cellulate.search.chip;

import java.util.SplittableRandom;
import org.cellulate.internal.support.Workers;
import org.cellulate.search.annealing.Metropolis;
import org.jspecify.annotations.Nullable;

/** Anneals a chip by switching one or two nearby cells, and remembers its densest sound state. */
final class ChipAnnealer {
  /** The second cell of a move, as 64 * rows + columns from the first. Zero is no second cell. */
  private static final int[] PARTNERS = {
    0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 64, 64, 64, 64, 63, 63, 63, 65, 65, 65, 2, 2, 128, 128, 62,
    66, 127, 129, 126, 130
  };

  private static final int STEPS_BETWEEN_CHECKS = 1 << 12;

  private final MoveSet moves;
  private final CoolingSchedule schedule;
  private final SplittableRandom random;
  private @Nullable ChipSnapshot best;
  private int firstRow;
  private int lastRow;

  private ChipAnnealer(MoveSet moves, CoolingSchedule schedule, SplittableRandom random) {
    this.moves = moves;
    this.schedule = schedule;
    this.random = random;
  }

  /** Cools from {@code start}. Returns the densest sound state that is met, or else the last. */
  static ChipSnapshot run(
      ChipGoal goal,
      MoveSet moves,
      long[] start,
      CoolingSchedule schedule,
      SplittableRandom random) {
    ChipAnnealer annealer = new ChipAnnealer(moves, schedule, random);
    long[] cells = start;
    for (int phase = 0; ; phase++) {
      DistancePenalty costs =
          new DistancePenalty(goal.distanceX(), goal.distanceZ(), schedule.surcharge(phase));
      ScoredChip scored = new ScoredChip(moves.counted, costs);
      scored.load(cells);
      annealer.walk(scored, DistancePenalty.UNIT * schedule.temperature(phase));
      if (phase == CoolingSchedule.PHASES - 1) {
        return annealer.best != null ? annealer.best : new ChipSnapshot(scored);
      }
      cells = scored.cells();
    }
  }

  private void walk(ScoredChip scored, double temperature) {
    long steps = moves.sites.length == 0 ? 0 : schedule.steps() / CoolingSchedule.PHASES;
    for (long step = 0; step < steps; step++) {
      if (step % STEPS_BETWEEN_CHECKS == 0) {
        Workers.checkInterrupt();
      }
      tryMove(scored, temperature);
    }
  }

  private void tryMove(ScoredChip scored, double temperature) {
    long bits = random.nextLong();
    int cell = moves.sites[(int) (((bits >>> 32) * moves.sites.length) >>> 32)];
    int partner = cell + PARTNERS[(int) bits & (PARTNERS.length - 1)];
    int row = cell >> 6;
    long near = scored.row(row - 1) | scored.row(row) | scored.row(row + 1);
    if ((Long.rotateRight(near, cell - 1) & 7) == 0
        || !CellSets.has(moves.free, partner >> 6, partner & 63)) {
      return;
    }
    double uphill = temperature * Metropolis.uphill((int) bits);
    double most = energyOfCounts(scored) + scored.penalty() + uphill * moves.copies;
    firstRow = row;
    lastRow = row;
    flipOrbit(scored, cell);
    if (partner != cell) {
      flipOrbit(scored, partner);
    }
    if (scored.isSolid(firstRow, lastRow) && isAffordable(scored, most)) {
      scored.keep();
      remember(scored);
    } else {
      scored.undo();
    }
  }

  private void flipOrbit(ScoredChip scored, int first) {
    int cell = first;
    do {
      scored.flip(cell >> 6, 1L << cell);
      firstRow = Math.min(firstRow, cell >> 6);
      lastRow = Math.max(lastRow, cell >> 6);
      cell = moves.image[cell];
    } while (cell != first);
  }

  private boolean isAffordable(ScoredChip scored, double most) {
    int before = scored.qubits();
    scored.recount(firstRow, lastRow);
    return scored.qubits() >= Math.min(before, schedule.leastQubits())
        && scored.rescore(firstRow, lastRow, (int) Math.floor(most - energyOfCounts(scored)));
  }

  private double energyOfCounts(ScoredChip scored) {
    return schedule.cost(scored.qubits()) - (double) DistancePenalty.UNIT * scored.logicals();
  }

  /** Later states win ties, so that repeated anneals wander among equally good chips. */
  private void remember(ScoredChip scored) {
    if (scored.penalty() == 0
        && scored.logicals() > 0
        && scored.qubits() <= schedule.mostQubits()
        && (best == null
            || (long) scored.logicals() * best.qubits >= (long) best.logicals * scored.qubits())) {
      best = new ChipSnapshot(scored);
    }
  }
}
