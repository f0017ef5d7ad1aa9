package org.cellulate.memory.schedule;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.sat.StepBudget;

/** Finds where a schedule's hooks make a code's logical operators shorter. */
final class HookDistance {
  /** The errors of one type on single qubits, and their distance. */
  private record BareErrors(DataErrors onQubits, int full) {}

  private final BareErrors x;
  private final BareErrors z;

  /** Takes a code and its logical operators of each type. With none, every distance is 0. */
  HookDistance(CssCode code, Function<Basis, SparseMatrix> logicals) {
    x = withoutHooks(code, Basis.X, logicals);
    z = withoutHooks(code, Basis.Z, logicals);
  }

  private static BareErrors withoutHooks(
      CssCode code, Basis type, Function<Basis, SparseMatrix> logicals) {
    DataErrors errors = DataErrors.withoutHooks(code, type, logicals.apply(type.other()));
    SparseMatrix known = logicals.apply(type);
    int lightest = IntStream.range(0, known.rows()).map(known::weight).min().orElse(0);
    return new BareErrors(errors, shortest(lightest, errors, new StepBudget(0)));
  }

  private BareErrors side(Basis errors) {
    return errors == Basis.X ? x : z;
  }

  /** Returns the distance without hooks: exact for a graphlike code, and else an upper bound. */
  int full(Basis errors) {
    return side(errors).full();
  }

  int of(Schedule schedule, Basis errors, StepBudget budget) {
    return shortest(full(errors), errorsOf(schedule, errors, budget), budget);
  }

  /** Counts only strings that end on the boundary, and so can end in any round at no cost. */
  int ofStrings(Schedule schedule, Basis errors) {
    StepBudget free = new StepBudget(0);
    DataErrors all = errorsOf(schedule, errors, free);
    return least(full(errors), GraphlikeLogicals.fromBoundary(full(errors), all, free));
  }

  /** Returns logicals of fewer than {@code limit} faults, by the quickest way that finds any. */
  List<ShortLogical> shortcuts(int limit, Schedule schedule, Basis type, StepBudget budget) {
    DataErrors errors = errorsOf(schedule, type, budget);
    List<ShortLogical> cycles = GraphlikeLogicals.below(limit, errors, budget);
    return cycles.isEmpty() && !errors.isGraphlike()
        ? RandomShortcuts.below(limit, errors, budget)
        : cycles;
  }

  private DataErrors errorsOf(Schedule schedule, Basis type, StepBudget budget) {
    budget.spend(15L * schedule.gates().count());
    return side(type).onQubits().with(schedule.gates(), schedule.hooks(type));
  }

  private static int shortest(int limit, DataErrors errors, StepBudget budget) {
    int cycle = least(limit, GraphlikeLogicals.below(limit, errors, budget));
    return errors.isGraphlike()
        ? cycle
        : least(cycle, RandomShortcuts.below(cycle, errors, budget));
  }

  private static int least(int limit, List<ShortLogical> shortcuts) {
    return shortcuts.stream().mapToInt(ShortLogical::faults).min().orElse(limit);
  }
}
