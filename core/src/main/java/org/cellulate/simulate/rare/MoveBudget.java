package org.cellulate.simulate.rare;

import java.util.function.Function;

/**
 * How many Metropolis moves each chain makes at one level.
 *
 * @param steps the steps that these take, each of which costs about one decoding of a whole shot
 * @param chains makes a chain that takes such steps
 */
record MoveBudget(int moves, int steps, Function<JobContext, MetropolisChain> chains) {
  private static final int FEWEST_MOVES_PER_FAULT = 8;
  private static final int MOST_MOVES_PER_FAULT = 60;
  private static final int LOCAL_UPDATES = 12;

  /** Makes one move in each step, for failures of about so many essential faults. */
  static MoveBudget plain(FaultNeighbours neighbours, double failureSize) {
    return new MoveBudget(
        moves(failureSize),
        moves(failureSize),
        context -> new MetropolisChain(neighbours, failureSize, context));
  }

  /** Makes fewer, for failures that probably cause little of the rate. */
  static MoveBudget brief(FaultNeighbours neighbours, double failureSize) {
    int moves = (int) (FEWEST_MOVES_PER_FAULT * failureSize);
    return new MoveBudget(
        moves, moves, context -> new MetropolisChain(neighbours, failureSize, context));
  }

  /** Makes as many moves as {@link #plain}, in fewer steps. */
  static MoveBudget local(LocalRegions regions, FaultNeighbours neighbours, double failureSize) {
    return new MoveBudget(
        moves(failureSize),
        LOCAL_UPDATES * LocalMetropolisChain.STEPS_PER_UPDATE,
        context ->
            new LocalMetropolisChain(
                regions, moves(failureSize) / LOCAL_UPDATES, neighbours, failureSize, context));
  }

  /** Faults diffuse along a logical, in a time that grows as the square of its length. */
  private static int moves(double failureSize) {
    return (int)
        (failureSize * Math.min(MOST_MOVES_PER_FAULT, FEWEST_MOVES_PER_FAULT + 4 * failureSize));
  }
}
