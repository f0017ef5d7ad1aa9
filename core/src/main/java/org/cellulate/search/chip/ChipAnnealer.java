package org.cellulate.search.chip;

import java.util.SplittableRandom;
import org.cellulate.internal.support.Workers;
import org.cellulate.search.annealing.Metropolis;
import org.jspecify.annotations.Nullable;

/** Anneals a chip by switching one or two nearby cells, and remembers its densest sound state. */
final class ChipAnnealer {
  static final int STEPS_BETWEEN_CHECKS = 1 << 12;

  private final MoveSet moves;
  private final CellSwitcher switcher;
  private final CoolingSchedule schedule;
  private final SplittableRandom random;
  private @Nullable ChipSnapshot best;

  private ChipAnnealer(MoveSet moves, CoolingSchedule schedule, SplittableRandom random) {
    this.moves = moves;
    switcher = new CellSwitcher(moves);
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
    if (!switcher.flip(scored, bits)) {
      return;
    }
    // The scores are still those from before the flip.
    double uphill = temperature * Metropolis.uphill((int) bits);
    double most = energyOfCounts(scored) + scored.penalty() + uphill * moves.copies;
    if (scored.isSolid(switcher.firstRow, switcher.lastRow) && isAffordable(scored, most)) {
      scored.keep();
      remember(scored);
    } else {
      scored.undo();
    }
  }

  private boolean isAffordable(ScoredChip scored, double most) {
    int before = scored.qubits();
    scored.recount(switcher.firstRow, switcher.lastRow);
    return scored.qubits() >= Math.min(before, schedule.leastQubits())
        && scored.rescore(
            switcher.firstRow, switcher.lastRow, (int) Math.floor(most - energyOfCounts(scored)));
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
