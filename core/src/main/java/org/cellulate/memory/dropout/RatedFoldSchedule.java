package org.cellulate.memory.dropout;

import java.util.Comparator;
import org.cellulate.code.Basis;

/**
 * A schedule, with the two things by which it is judged: its distances, and then its failure score.
 */
final class RatedFoldSchedule {
  static final Comparator<RatedFoldSchedule> BEST_FIRST =
      Comparator.comparingLong(RatedFoldSchedule::merit)
          .reversed()
          .thenComparingDouble(RatedFoldSchedule::failureScore);

  /**
   * A scale for {@link LogicalPathSum}. At the true one, of 2, walks that double back swamp the
   * sum.
   */
  private static final double PATH_SCALE = 0.8;

  private final FoldSchedule schedule;
  private final PerBasis<Integer> distances;
  private final PerBasis<LogicalPathSum> paths;

  RatedFoldSchedule(FoldSchedule schedule) {
    this.schedule = schedule;
    distances = new PerBasis<>(basis -> new FoldDistance(schedule, basis).lowerBound());
    paths =
        new PerBasis<>(
            basis -> new LogicalPathSum(new PeriodicFaultGraph(schedule, basis), PATH_SCALE));
  }

  FoldSchedule schedule() {
    return schedule;
  }

  /** Says whether hooks make a logical of the basis shorter than the code's own. */
  boolean losesDistance(Basis basis) {
    return distances.get(basis) < schedule.code().distance(basis);
  }

  long merit() {
    return MidCycleCode.merit(distances::get);
  }

  LogicalPathSum paths(Basis basis) {
    return paths.get(basis);
  }

  /** Returns a number that rises and falls with the failures of a round, in both bases together. */
  double failureScore() {
    return (paths(Basis.X).sum() + paths(Basis.Z).sum()) / schedule.period();
  }
}
