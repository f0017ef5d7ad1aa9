package org.cellulate.simulate.rare;

import java.util.function.Function;

/**
 * How walkers cross each rung.
 *
 * @param moves how many moves they make
 * @param steps the steps that this takes, each of which costs about one decoding of a whole shot
 */
record Gait(int moves, int steps, Function<Trials, Walker> walkers) {
  private static final int MOST_MOVES_PER_FAULT = 60;
  private static final int EXCURSIONS = 12;

  /** Makes one move in each step. A failure needs about {@code core} faults. */
  static Gait plain(Neighbours neighbours, double core) {
    return new Gait(moves(core), moves(core), trials -> new Walker(neighbours, core, trials));
  }

  /** Makes as many moves in fewer steps. */
  static Gait along(Corridors corridors, Neighbours neighbours, double core) {
    return new Gait(
        moves(core),
        EXCURSIONS * CorridorWalker.STEPS_PER_EXCURSION,
        trials ->
            new CorridorWalker(corridors, moves(core) / EXCURSIONS, neighbours, core, trials));
  }

  /** Faults diffuse along a chain, in a time that grows as the square of its length. */
  private static int moves(double core) {
    return (int) (core * Math.min(MOST_MOVES_PER_FAULT, 8 + 4 * core));
  }
}
