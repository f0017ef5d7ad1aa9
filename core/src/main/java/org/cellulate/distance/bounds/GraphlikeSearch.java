package org.cellulate.distance.bounds;

import java.math.BigInteger;
import org.cellulate.Progress;
import org.cellulate.code.homology.FaultGraph;
import org.cellulate.code.homology.LogicalCount;
import org.cellulate.code.homology.ShortestLogical;

/**
 * Finds and counts the shortest logicals of a code's fault graph. The time limit does not bind it:
 * the answer is exact unless a long search is overdue, or meets its goal.
 */
public final class GraphlikeSearch {
  private GraphlikeSearch() {}

  /** The witness is empty if there is no logical. {@code prefix} begins each progress report. */
  public static WeightBounds of(String prefix, FaultGraph graph, DistanceBudget budget) {
    Progress progress =
        (stage, done, total) -> budget.progress().report(prefix + stage, done, total);
    ShortestLogical.BoundedCycle found =
        ShortestLogical.bound(
            graph,
            1,
            progress,
            length -> budget.isOverdue().getAsBoolean() || budget.goal().isMet(1, length));
    int lower = found.lower();
    BigInteger count =
        budget.counts() && lower > 0 && lower == found.faults().length
            ? LogicalCount.within(graph, lower, progress, budget.isOverdue()).orElse(null)
            : null;
    return new WeightBounds(lower, found.faults(), count);
  }
}
