package org.cellulate.memory.schedule;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.sat.StepBudget;

/** Finds a schedule's hook distance, and the logicals that make it less than the full distance. */
final class HookDistance implements ShortLogicals {
  /** The errors of one type on single qubits, and their distance. */
  private record WithoutHooks(DataErrors errors, int distance) {}

  private final WithoutHooks x;
  private final WithoutHooks z;

  /** Takes a code and its logical operators of each type. With none, every distance is 0. */
  HookDistance(CssCode code, Function<Basis, SparseMatrix> logicals) {
    x = withoutHooks(code, Basis.X, logicals);
    z = withoutHooks(code, Basis.Z, logicals);
  }

  private static WithoutHooks withoutHooks(
      CssCode code, Basis type, Function<Basis, SparseMatrix> logicals) {
    DataErrors errors = DataErrors.withoutHooks(code, type, logicals.apply(type.other()));
    SparseMatrix known = logicals.apply(type);
    int lightest = IntStream.range(0, known.rows()).map(known::weight).min().orElse(0);
    return new WithoutHooks(errors, shortest(lightest, errors, StepBudget.unlimited()));
  }

  @Override
  public int full(Basis errors) {
    return (errors == Basis.X ? x : z).distance;
  }

  @Override
  public RatedSchedule rate(Schedule schedule, StepBudget budget) {
    return RatedSchedule.of(
        schedule, type -> shortest(full(type), errorsOf(schedule, type, budget), budget));
  }

  /** Returns the hook distance over just those logicals that end on the boundary. */
  int betweenBoundaries(Schedule schedule, Basis errors) {
    DataErrors all = errorsOf(schedule, errors, StepBudget.unlimited());
    return least(full(errors), GraphlikeLogicals.fromBoundary(full(errors), all));
  }

  /** Takes the quickest way that finds any. */
  @Override
  public List<Logical> logicalsBelow(int limit, Schedule schedule, Basis type, StepBudget budget) {
    DataErrors errors = errorsOf(schedule, type, budget);
    List<Logical> found = GraphlikeLogicals.below(limit, errors, budget);
    return found.isEmpty() && !errors.isGraphlike() ? errors.sampleLogicals(limit, budget) : found;
  }

  DataErrors errorsOf(Schedule schedule, Basis type, StepBudget budget) {
    budget.spend(15L * schedule.gates().count());
    return (type == Basis.X ? x : z).errors.with(schedule.gates(), schedule.hooks(type));
  }

  private static int shortest(int limit, DataErrors errors, StepBudget budget) {
    int graphlike = least(limit, GraphlikeLogicals.below(limit, errors, budget));
    return errors.isGraphlike()
        ? graphlike
        : least(graphlike, errors.sampleLogicals(graphlike, budget));
  }

  private static int least(int limit, List<Logical> logicals) {
    return logicals.stream().mapToInt(Logical::faults).min().orElse(limit);
  }
}
