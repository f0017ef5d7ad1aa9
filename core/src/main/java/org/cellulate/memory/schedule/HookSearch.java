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
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.internal.sat.SatSolver;
import org.cellulate.internal.sat.StepBudget;
import org.cellulate.memory.schedule.ShortLogicals.Logical;

/**
 * Raises a schedule's hook distance by one at a time, for the weaker type of error first, and then
 * takes away the layers that this distance does not need.
 *
 * <p>Constraints are generated lazily. Each logical that is too short becomes a clause: one of its
 * hooks must go. The solver then offers a schedule that obeys every clause so far, until one has no
 * short logical, the clauses contradict each other, or the attempt has spent half of the budget.
 */
final class HookSearch {
  private final ScheduleSpace space;
  private final SatSolver solver;
  private final ShortLogicals hooks;
  private final StepBudget budget;

  /** Literal i switches on the clauses against X logicals of i faults. */
  private final int[] xBans;

  private final int[] zBans;

  private RatedSchedule best;

  /** Starts from the present solution of {@code space}. */
  HookSearch(ScheduleSpace space, ShortLogicals hooks, StepBudget budget) {
    this.space = space;
    this.solver = space.solver();
    this.hooks = hooks;
    this.budget = budget;
    best = hooks.rate(space.schedule(), budget);
    xBans = newLiterals(hooks.full(Basis.X));
    zBans = newLiterals(hooks.full(Basis.Z));
    solver.keep();
  }

  private int[] newLiterals(int count) {
    return IntStream.range(0, count).map(unused -> solver.newLiteral(false)).toArray();
  }

  RatedSchedule raiseDistance() {
    List<Basis> improvable = new ArrayList<>(List.of(Basis.values()));
    while (true) {
      improvable.removeIf(errors -> best.distance(errors) == hooks.full(errors));
      if (improvable.isEmpty() || budget.isSpent()) {
        return best;
      }
      Basis weaker = Collections.min(improvable, Comparator.comparingInt(best::distance));
      int xGoal = best.xDistance() + (weaker == Basis.X ? 1 : 0);
      int zGoal = best.zDistance() + (weaker == Basis.Z ? 1 : 0);
      if (!attempt(xGoal, zGoal, SatSolver.TRUE)) {
        improvable.remove(weaker);
      }
    }
  }

  /** Bisects on the depth, given a literal for "in at most so many layers". */
  RatedSchedule lowerDepth(IntUnaryOperator atMost) {
    int fewest = best.schedule().gates().mostOnOneQubit();
    while (fewest < best.schedule().depth() && !budget.isSpent()) {
      int depth = (fewest + best.schedule().depth()) / 2;
      if (!attempt(best.xDistance(), best.zDistance(), atMost.applyAsInt(depth))) {
        fewest = depth + 1;
      }
    }
    return best;
  }

  /** Seeks both distances, with the literal {@code condition} true. */
  private boolean attempt(int xGoal, int zGoal, int condition) {
    // The demands bind only while this literal holds, so that they can be withdrawn.
    int demanded = solver.newLiteral(true);
    solver.require(demanded ^ 1, condition);
    Arrays.stream(xBans, 0, xGoal).forEach(ban -> solver.require(demanded ^ 1, ban));
    Arrays.stream(zBans, 0, zGoal).forEach(ban -> solver.require(demanded ^ 1, ban));
    StepBudget share = budget.half();
    while (!share.isSpent() && solver.solve(demanded, share)) {
      Schedule schedule = space.schedule();
      boolean xFallsShort = forbidLogicalsBelow(xGoal, schedule, Basis.X, share);
      if (!forbidLogicalsBelow(zGoal, schedule, Basis.Z, share) && !xFallsShort) {
        best = new RatedSchedule(schedule, xGoal, zGoal);
        solver.keep();
        solver.require(demanded);
        return true;
      }
    }
    solver.returnToKept();
    solver.require(demanded ^ 1);
    return false;
  }

  /** Says whether there were any. */
  private boolean forbidLogicalsBelow(int goal, Schedule schedule, Basis errors, StepBudget share) {
    Set<Set<Integer>> seen = new HashSet<>();
    Map<Hook, Integer> literals = new HashMap<>();
    for (Logical logical : hooks.logicalsBelow(goal, schedule, errors, share)) {
      Set<Integer> clause = new LinkedHashSet<>();
      for (Hook hook : logical.hooks()) {
        clause.add(literals.computeIfAbsent(hook, space::literal) ^ 1);
      }
      logical.orders().forEach(pair -> clause.add(space.literal(pair[0], pair[1]) ^ 1));
      clause.add((errors == Basis.X ? xBans : zBans)[logical.faults()] ^ 1);
      share.spend(20L * clause.size());
      if (seen.add(clause)) {
        solver.require(clause.stream().mapToInt(Integer::intValue).toArray());
      }
    }
    return !seen.isEmpty();
  }
}
