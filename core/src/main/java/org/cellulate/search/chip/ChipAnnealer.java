package org.cellulate.search.chip;

import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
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

  /** Refining tries one move for every so many of the anneal before it. */
  private static final int REFINING_SHARE = 40;

  /** Its first temperature, as so many data qubits' share of the merit. */
  private static final double REFINING_HEAT = 0.2;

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

  /**
   * Cools a sound state on its merit, and returns the best that is met. Merit costs a hundred moves
   * to find, so this tries few, and only looks at those that leave the chip sound.
   */
  static ChipSnapshot refine(
      ChipGoal goal,
      MoveSet moves,
      ChipSnapshot start,
      CoolingSchedule schedule,
      ToDoubleFunction<ChipSnapshot> merit,
      SplittableRandom random) {
    ChipAnnealer annealer = new ChipAnnealer(moves, schedule, random);
    ScoredChip scored =
        new ScoredChip(moves.counted, new DistancePenalty(goal.distanceX(), goal.distanceZ(), 1));
    scored.load(start.cells);
    ChipSnapshot best = start;
    double now = merit.applyAsDouble(start);
    double most = now;
    long steps = moves.sites.length == 0 ? 0 : schedule.steps() / REFINING_SHARE;
    for (long step = 0; step < steps; step++) {
      long bits = random.nextLong();
      if (!annealer.flip(scored, bits)) {
        continue;
      }
      if (!annealer.staysSound(scored, start.logicals)) {
        scored.undo();
        continue;
      }
      Workers.checkInterrupt();
      ChipSnapshot next = new ChipSnapshot(scored);
      double value = merit.applyAsDouble(next);
      double temperature = REFINING_HEAT * (steps - step) / steps / scored.qubits();
      if (value >= now * (1 - temperature * Metropolis.uphill((int) bits))) {
        scored.keep();
        now = value;
        best = value >= most ? next : best;
        most = Math.max(most, value);
      } else {
        scored.undo();
      }
    }
    return best;
  }

  private boolean staysSound(ScoredChip scored, int logicals) {
    if (!scored.isSolid(firstRow, lastRow)) {
      return false;
    }
    scored.recount(firstRow, lastRow);
    return scored.logicals() >= logicals
        && scored.qubits() <= schedule.mostQubits()
        && scored.rescore(firstRow, lastRow, 0)
        && scored.penalty() == 0;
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
    if (!flip(scored, bits)) {
      return;
    }
    // The scores are still those from before the flip.
    double uphill = temperature * Metropolis.uphill((int) bits);
    double most = energyOfCounts(scored) + scored.penalty() + uphill * moves.copies;
    if (scored.isSolid(firstRow, lastRow) && isAffordable(scored, most)) {
      scored.keep();
      remember(scored);
    } else {
      scored.undo();
    }
  }

  /** Switches the cells that some random bits choose, unless they are far out or fixed. */
  private boolean flip(ScoredChip scored, long bits) {
    int cell = moves.sites[(int) (((bits >>> 32) * moves.sites.length) >>> 32)];
    int partner = cell + PARTNERS[(int) bits & (PARTNERS.length - 1)];
    int row = cell >> 6;
    long near = scored.row(row - 1) | scored.row(row) | scored.row(row + 1);
    if ((Long.rotateRight(near, cell - 1) & 7) == 0
        || !CellSets.has(moves.free, partner >> 6, partner & 63)) {
      return false;
    }
    firstRow = row;
    lastRow = row;
    flipOrbit(scored, cell);
    if (partner != cell) {
      flipOrbit(scored, partner);
    }
    return true;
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
