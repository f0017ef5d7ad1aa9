package org.cellulate.simulate.rare;

/**
 * How many Metropolis moves each chain makes at one level.
 *
 * @param failureSize about how many essential faults a failure has
 */
record MoveBudget(int moves, FaultNeighbours neighbours, double failureSize) {
  private static final int FEWEST_MOVES_PER_FAULT = 8;
  private static final int MOST_MOVES_PER_FAULT = 60;

  /** Faults diffuse along a logical, in a time that grows as the square of its length. */
  static MoveBudget plain(FaultNeighbours neighbours, double failureSize) {
    double perFault = Math.min(MOST_MOVES_PER_FAULT, FEWEST_MOVES_PER_FAULT + 4 * failureSize);
    return new MoveBudget((int) (failureSize * perFault), neighbours, failureSize);
  }

  /** Makes fewer, for failures that probably cause little of the rate. */
  static MoveBudget brief(FaultNeighbours neighbours, double failureSize) {
    return new MoveBudget((int) (FEWEST_MOVES_PER_FAULT * failureSize), neighbours, failureSize);
  }

  MetropolisChain chain(JobContext context) {
    return new MetropolisChain(neighbours, failureSize, context);
  }
}
