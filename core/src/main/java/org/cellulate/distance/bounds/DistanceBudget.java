package org.cellulate.distance.bounds;

import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import org.cellulate.Progress;

/**
 * What a search is asked for, and what it may use.
 *
 * <p>Searches estimate their costs from counts of work, in units of about a nanosecond. No choice
 * depends on the clock, so a search that ends in time does the same work on any machine.
 *
 * @param deadline when the time limit passes
 * @param isOverdue says whether the effort's own deadline has passed, which ends even the search of
 *     a graph
 */
public record DistanceBudget(
    boolean counts,
    Deadline deadline,
    BooleanSupplier isOverdue,
    int threads,
    long seed,
    Progress progress,
    Goal goal) {
  /** What the bounds are wanted for. */
  public interface Goal {
    /** Every bound of every side is wanted, until they meet. */
    Goal EXACT = (lower, upper) -> false;

    /** Says whether these bounds on the whole distance are all that is needed. */
    boolean isMet(int lower, int upper);
  }

  private static final double WORTH_THREADS = 5e6;

  /** A step that costs less is taken even once the goal is met, so that small answers are exact. */
  private static final double NEGLIGIBLE = 2e7;

  DistanceBudget withoutCounts() {
    return new DistanceBudget(false, deadline, isOverdue, threads, seed, progress, goal);
  }

  /** Returns a budget with half of the time that is left. */
  public DistanceBudget halved() {
    return new DistanceBudget(counts, deadline.part(0.5), isOverdue, threads, seed, progress, goal);
  }

  /** Returns the budget for one side of a code, given the bounds of the other. */
  public DistanceBudget beside(int otherLower, int otherUpper) {
    Goal ofSide =
        (lower, upper) -> goal.isMet(Math.min(lower, otherLower), Math.min(upper, otherUpper));
    return new DistanceBudget(counts, deadline, isOverdue, threads, seed, progress, ofSide);
  }

  /** Brings the deadline forward, for work of the given cost, to whenever the goal is met. */
  void endOnceGoalIsMet(double cost, IntSupplier lower, IntSupplier upper) {
    deadline.endEarlyWhen(
        () -> cost > NEGLIGIBLE && goal.isMet(lower.getAsInt(), upper.getAsInt()));
  }

  /** Returns how many threads to start for work of the given cost. */
  int threadsFor(double cost) {
    return cost < WORTH_THREADS ? 1 : threads;
  }
}
