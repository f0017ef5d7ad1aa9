package org.cellulate.search;

import java.util.SplittableRandom;
import org.cellulate.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/** Anneals a board by switching one or two nearby cells, and remembers its densest sound state. */
final class Annealer {
  /** The second cell of a move, as 64 * rows + columns from the first. Zero is no second cell. */
  private static final int[] PARTNERS = {
    0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 64, 64, 64, 64, 63, 63, 63, 65, 65, 65, 2, 2, 128, 128, 62,
    66, 127, 129, 126, 130
  };

  private static final int STEPS_BETWEEN_CHECKS = 1 << 12;

  private final Arena arena;
  private final Schedule schedule;
  private final SplittableRandom random;
  private @Nullable State best;
  private int firstRow;
  private int lastRow;

  private Annealer(Arena arena, Schedule schedule, SplittableRandom random) {
    this.arena = arena;
    this.schedule = schedule;
    this.random = random;
  }

  /** Cools from {@code start}. Returns the densest sound state that is met, or else the last. */
  static State run(
      ChipGoal goal, Arena arena, long[] start, Schedule schedule, SplittableRandom random) {
    Annealer annealer = new Annealer(arena, schedule, random);
    long[] cells = start;
    for (int phase = 0; ; phase++) {
      Penalty costs = new Penalty(goal.distanceX(), goal.distanceZ(), schedule.surcharge(phase));
      Board board = new Board(arena.counted, costs);
      board.load(cells);
      annealer.walk(board, Penalty.UNIT * schedule.temperature(phase));
      if (phase == Schedule.PHASES - 1) {
        return annealer.best != null ? annealer.best : new State(board);
      }
      cells = board.cells();
    }
  }

  private void walk(Board board, double temperature) {
    long steps = arena.sites.length == 0 ? 0 : schedule.steps() / Schedule.PHASES;
    for (long step = 0; step < steps; step++) {
      if (step % STEPS_BETWEEN_CHECKS == 0) {
        Workers.checkInterrupt();
      }
      tryMove(board, temperature);
    }
  }

  private void tryMove(Board board, double temperature) {
    long bits = random.nextLong();
    int cell = arena.sites[(int) (((bits >>> 32) * arena.sites.length) >>> 32)];
    int partner = cell + PARTNERS[(int) bits & (PARTNERS.length - 1)];
    int row = cell >> 6;
    long near = board.row(row - 1) | board.row(row) | board.row(row + 1);
    if ((Long.rotateRight(near, cell - 1) & 7) == 0
        || !Cells.has(arena.free, partner >> 6, partner & 63)) {
      return;
    }
    double uphill = temperature * Uphill.of((int) bits);
    double most = energyOfCounts(board) + board.penalty() + uphill * arena.copies;
    firstRow = row;
    lastRow = row;
    flipOrbit(board, cell);
    if (partner != cell) {
      flipOrbit(board, partner);
    }
    if (board.isSolid(firstRow, lastRow) && isAffordable(board, most)) {
      board.keep();
      remember(board);
    } else {
      board.undo();
    }
  }

  private void flipOrbit(Board board, int first) {
    int cell = first;
    do {
      board.flip(cell >> 6, 1L << cell);
      firstRow = Math.min(firstRow, cell >> 6);
      lastRow = Math.max(lastRow, cell >> 6);
      cell = arena.image[cell];
    } while (cell != first);
  }

  private boolean isAffordable(Board board, double most) {
    int before = board.qubits();
    board.recount(firstRow, lastRow);
    return board.qubits() >= Math.min(before, schedule.leastQubits())
        && board.rescore(firstRow, lastRow, (int) Math.floor(most - energyOfCounts(board)));
  }

  private double energyOfCounts(Board board) {
    return schedule.cost(board.qubits()) - (double) Penalty.UNIT * board.logicals();
  }

  /** Later states win ties, so that repeated anneals wander among equally good chips. */
  private void remember(Board board) {
    if (board.penalty() == 0
        && board.logicals() > 0
        && board.qubits() <= schedule.mostQubits()
        && (best == null
            || (long) board.logicals() * best.qubits >= (long) best.logicals * board.qubits())) {
      best = new State(board);
    }
  }
}
