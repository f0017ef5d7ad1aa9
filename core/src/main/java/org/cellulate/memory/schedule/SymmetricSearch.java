package org.cellulate.memory.schedule;

import java.util.List;
import java.util.Optional;
import org.cellulate.internal.sat.SatSolver;
import org.cellulate.internal.sat.StepBudget;

/**
 * Searches the schedules that share a group of the code's symmetries. A bicycle code's translations
 * leave twelve unknowns at any size, so few that the solver can interleave X and Z checks in the
 * fewest layers and still choose the hooks.
 */
final class SymmetricSearch {
  /** With more unknowns a symmetry gives the solver too little help. */
  private static final int MOST_ORBITS = 200;

  /** The budget for telling whether a group has any schedule of some depth. */
  private static final long STEPS_FOR_A_DEPTH = 3_000_000;

  private final Schedule guess;
  private final ShortLogicals logicals;
  private final List<GateOrbits> groups;

  /** Takes any valid schedule of the code as a first guess. */
  SymmetricSearch(Schedule guess, ShortLogicals logicals) {
    this.guess = guess;
    this.logicals = logicals;
    List<GateOrbits> all = GateOrbits.find(guess.gates());
    groups =
        all.stream()
            .filter(group -> group.count() <= Math.min(MOST_ORBITS, all.get(0).count()))
            .toList();
  }

  /** Returns the best that is found in the fewest layers that any has, if not over {@code most}. */
  Optional<RatedSchedule> shallowest(int most, StepBudget budget) {
    for (int depth = guess.gates().mostOnOneQubit(); depth <= most; depth++) {
      Optional<RatedSchedule> found = within(depth, budget);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Tries the groups in turn, until one keeps the distance or the budget is spent. */
  Optional<RatedSchedule> within(int depth, StepBudget budget) {
    Optional<RatedSchedule> best = Optional.empty();
    for (GateOrbits group : groups) {
      if (best.isPresent() && (budget.isSpent() || logicals.isFull(best.get()))) {
        break;
      }
      AllSchedules space = new AllSchedules(guess, group, depth);
      if (space.solver().solve(SatSolver.TRUE, new StepBudget(STEPS_FOR_A_DEPTH))) {
        RatedSchedule found = new HookSearch(space, logicals, budget).raiseDistance();
        best = Optional.of(best.orElse(found).orShorter(found));
      }
    }
    return best;
  }
}
