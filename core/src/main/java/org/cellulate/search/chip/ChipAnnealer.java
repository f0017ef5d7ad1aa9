package org.cellulate.search.chip;

import java.util.SplittableRandom;
import org.cellulate.internal.support.Workers;
import org.cellulate.search.common.Metropolis;
import org.jspecify.annotations.Nullable;

/**
 * One anneal of a chip. Its energy is −k, plus a price for each qubit, plus the {@link
 * DistancePenalty} of its short logicals.
 */
final class ChipAnnealer {
  private static final int STEPS_BETWEEN_CHECKS = 1 << 12;

  private final MoveSet moves;

  private final CoolingSchedule schedule;
  private final SplittableRandom random;
  private @Nullable ChipSnapshot best;

  private ChipAnnealer(MoveSet moves, CoolingSchedule schedule, SplittableRandom random) {
    this.moves = moves;

    this.schedule = schedule;
    this.random = random;
  }

  /**
   * Cools from {@code start}. Returns the densest state met that has no short logical, or else the
   * last.
   */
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
      annealer.runPhase(scored, DistancePenalty.UNIT * schedule.temperature(phase));
      if (phase == CoolingSchedule.PHASES - 1) {
        return annealer.best != null ? annealer.best : new ChipSnapshot(scored);
      }
      cells = scored.cells();
    }
  }

  private void runPhase(ScoredChip scored, double temperature) {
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
    if (!moves.apply(scored, bits)) {
      return;
    }
    // The scores are still those from before the flip.
    double allowedRise = temperature * Metropolis.allowedRise((int) bits);
    double most = energyOfCounts(scored) + scored.penalty() + allowedRise * moves.copies;
    if (scored.hasNoLooseCheck() && isEnergyAtMost(scored, most)) {
      scored.accept();
      keepIfDensest(scored);
    } else {
      scored.undo();
    }
  }

  private boolean isEnergyAtMost(ScoredChip scored, double most) {
    int before = scored.qubits();
    scored.recount();
    return scored.qubits() >= Math.min(before, schedule.leastQubits())
        && scored.rescore((int) Math.floor(most - energyOfCounts(scored)));
  }

  private double energyOfCounts(ScoredChip scored) {
    return schedule.cost(scored.qubits()) - (double) DistancePenalty.UNIT * scored.logicals();
  }

  /** Later states win ties, so that repeated anneals wander among equally good chips. */
  private void keepIfDensest(ScoredChip scored) {
    if (scored.penalty() == 0
        && scored.logicals() > 0
        && scored.qubits() <= schedule.mostQubits()
        && (best == null
            || (long) scored.logicals() * best.qubits()
                >= (long) best.logicals() * scored.qubits())) {
      best = new ChipSnapshot(scored);
    }
  }
}
