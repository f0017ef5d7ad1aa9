package org.cellulate.simulate.rare;

import java.util.function.Function;

/**
 * How many Metropolis moves each walker makes at one noise level.
 *
 * @param moves how many moves they make
 * @param steps the steps that this takes, each of which costs about one decoding of a whole shot
 */
record MoveBudget(int moves, int steps, Function<Worker, Walker> walkers) {
  private static final int FEWEST_MOVES_PER_FAULT = 8;
  private static final int MOST_MOVES_PER_FAULT = 60;
  private static final int EXCURSIONS = 12;

  /** Makes one move in each step. A failure needs about {@code core} faults. */
  static MoveBudget plain(Neighbours neighbours, double core) {
    return new MoveBudget(moves(core), moves(core), worker -> new Walker(neighbours, core, worker));
  }

  /** Makes fewer, for failures that probably cause little of the rate. */
  static MoveBudget brief(Neighbours neighbours, double core) {
    int moves = (int) (FEWEST_MOVES_PER_FAULT * core);
    return new MoveBudget(moves, moves, worker -> new Walker(neighbours, core, worker));
  }

  /** Makes as many moves in fewer steps. */
  static MoveBudget along(Corridors corridors, Neighbours neighbours, double core) {
    return new MoveBudget(
        moves(core),
        EXCURSIONS * CorridorWalker.STEPS_PER_EXCURSION,
        worker ->
            new CorridorWalker(corridors, moves(core) / EXCURSIONS, neighbours, core, worker));
  }

  /** Faults diffuse along a chain, in a time that grows as the square of its length. */
  private static int moves(double core) {
    return (int) (core * Math.min(MOST_MOVES_PER_FAULT, FEWEST_MOVES_PER_FAULT + 4 * core));
  }
}
