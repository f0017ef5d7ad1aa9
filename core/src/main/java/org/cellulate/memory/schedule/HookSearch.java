package org.cellulate.memory.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.cellulate.code.Basis;
import org.cellulate.internal.sat.SatSolver;
import org.cellulate.internal.sat.StepBudget;

/**
 * Raises a schedule's distance one step at a time, the weaker type of error first, and then takes
 * away the layers that this distance does not need.
 *
 * <p>Each logical that is too short becomes a clause: one of its hooks must go. The solver then
 * offers a schedule that obeys every clause so far, until one has no short logical, the clauses
 * contradict each other, or the step's share of the budget is spent.
 */
final class HookSearch {
  private final ScheduleSpace space;
  private final SatSolver solver;
  private final HookDistance hooks;

  /** Literal i switches on the clauses against X logicals of i faults. */
  private final int[] xBans;

  private final int[] zBans;

  private RatedSchedule best;

  /** Starts from the present solution of {@code space}. */
  HookSearch(ScheduleSpace space, HookDistance hooks, StepBudget budget) {
    this.space = space;
    this.solver = space.solver();
    this.hooks = hooks;
    best = RatedSchedule.of(space.schedule(), hooks, budget);
    xBans = newLiterals(hooks.full(Basis.X));
    zBans = newLiterals(hooks.full(Basis.Z));
    solver.keep();
  }

  private int[] newLiterals(int count) {
    int[] literals = new int[count];
    Arrays.setAll(literals, unused -> solver.newLiteral(false));
    return literals;
  }

  RatedSchedule raiseDistance(StepBudget budget) {
    List<Basis> open = new ArrayList<>(List.of(Basis.values()));
    while (true) {
      open.removeIf(errors -> best.distance(errors) == hooks.full(errors));
      if (open.isEmpty() || budget.isSpent()) {
        return best;
      }
      Basis weaker = Collections.min(open, Comparator.comparingInt(best::distance));
      int xGoal = best.xDistance() + (weaker == Basis.X ? 1 : 0);
      int zGoal = best.zDistance() + (weaker == Basis.Z ? 1 : 0);
      if (!reach(xGoal, zGoal, SatSolver.TRUE, budget)) {
        open.remove(weaker);
      }
    }
  }

  /** Bisects on the depth, given a literal for "in at most so many layers". */
  RatedSchedule lowerDepth(IntUnaryOperator atMost, StepBudget budget) {
    int fewest = best.schedule().gates().mostOnOneQubit();
    while (fewest < best.schedule().depth() && !budget.isSpent()) {
      int depth = (fewest + best.schedule().depth()) / 2;
      if (!reach(best.xDistance(), best.zDistance(), atMost.applyAsInt(depth), budget)) {
        fewest = depth + 1;
      }
    }
    return best;
  }

  private boolean reach(int xGoal, int zGoal, int condition, StepBudget budget) {
    // The step's demands bind only while this literal holds, so a failed step can be withdrawn.
    int step = solver.newLiteral(true);
    solver.require(step ^ 1, condition);
    Arrays.stream(xBans, 0, xGoal).forEach(ban -> solver.require(step ^ 1, ban));
    Arrays.stream(zBans, 0, zGoal).forEach(ban -> solver.require(step ^ 1, ban));
    StepBudget share = budget.half();
    boolean reached = false;
    while (!reached && !share.isSpent() && solver.solve(step, share)) {
      Schedule schedule = space.schedule();
      boolean xFallsShort = forbidShortcuts(xGoal, schedule, Basis.X, share);
      reached = !forbidShortcuts(zGoal, schedule, Basis.Z, share) && !xFallsShort;
    }
    budget.reclaim(share);
    if (reached) {
      best = new RatedSchedule(space.schedule(), xGoal, zGoal);
      solver.keep();
    } else {
      solver.returnToKept();
    }
    solver.require(reached ? step : step ^ 1);
    return reached;
  }

  /** Says whether there were any. */
  private boolean forbidShortcuts(int goal, Schedule schedule, Basis errors, StepBudget budget) {
    Set<Set<Integer>> seen = new HashSet<>();
    Map<Hook, Integer> literals = new HashMap<>();
    for (ShortLogical shortcut : hooks.shortcuts(goal, schedule, errors, budget)) {
      Set<Integer> clause = new LinkedHashSet<>();
      for (Hook hook : shortcut.hooks()) {
        clause.add(literals.computeIfAbsent(hook, space::literal) ^ 1);
      }
      clause.add((errors == Basis.X ? xBans : zBans)[shortcut.faults()] ^ 1);
      budget.spend(20L * clause.size());
      if (seen.add(clause)) {
        solver.require(clause.stream().mapToInt(Integer::intValue).toArray());
      }
    }
    return !seen.isEmpty();
  }
}
