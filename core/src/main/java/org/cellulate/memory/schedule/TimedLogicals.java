package org.cellulate.memory.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.cellulate.code.Basis;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.sat.StepBudget;

/**
 * Finds short logicals of a schedule's circuit itself, for a code that is not graphlike: a {@link
 * LogicalSampler} finds them with time ignored, and {@link FaultTiming} puts them in time. That
 * guides a search, and proves nothing. The hook distance would not do here: no symmetric
 * seven layers give the [[72,12,6]] bicycle code a hook distance of 6, but some give its circuit 6.
 */
final class TimedLogicals implements ShortLogicals {
  /** A schedule is taken to have no short logical after so many trials have found none. */
  private static final int TRIALS = 250;

  /** A code whose trials would take more steps than this is not sampled. */
  private static final long MOST_STEPS = 150_000_000;

  private static final int ENOUGH_LOGICALS = 3;

  private final HookDistance hooks;
  private final SparseMatrix xLogicals;
  private final SparseMatrix zLogicals;

  TimedLogicals(HookDistance hooks, Function<Basis, SparseMatrix> logicals) {
    this.hooks = hooks;
    xLogicals = logicals.apply(Basis.X);
    zLogicals = logicals.apply(Basis.Z);
  }

  /** Says whether schedules of this one's code are small enough to be rated. */
  boolean canRate(Schedule schedule) {
    return Arrays.stream(Basis.values())
        .map(type -> hooks.errorsOf(schedule, type, StepBudget.unlimited()))
        .allMatch(errors -> TRIALS * LogicalSampler.steps(errors) <= MOST_STEPS);
  }

  @Override
  public int full(Basis errors) {
    return hooks.full(errors);
  }

  @Override
  public RatedSchedule rate(Schedule schedule, StepBudget budget) {
    return RatedSchedule.of(
        schedule,
        type -> {
          int least = full(type);
          for (List<Logical> found = logicalsBelow(least, schedule, type, budget);
              !found.isEmpty();
              found = logicalsBelow(least, schedule, type, budget)) {
            least = found.stream().mapToInt(Logical::faults).min().orElseThrow();
          }
          return least;
        });
  }

  @Override
  public List<Logical> logicalsBelow(int limit, Schedule schedule, Basis type, StepBudget budget) {
    DataErrors errors = hooks.errorsOf(schedule, type, budget);
    LogicalSampler sampler = new LogicalSampler(errors, limit, type == Basis.X ? xLogicals : zLogicals);
    FaultTiming timing = new FaultTiming(schedule, type, errors);
    List<Logical> found = new ArrayList<>();
    for (int trial = 0; trial < TRIALS && found.isEmpty() && limit > 1; trial++) {
      budget.spend(LogicalSampler.steps(errors));
      List<int[]> untimed = sampler.sample();
      untimed.sort(Comparator.comparingInt(logical -> logical.length));
      for (int i = 0; i < untimed.size() && found.size() < ENOUGH_LOGICALS; i++) {
        timing.below(limit, untimed.get(i), budget).ifPresent(found::add);
      }
    }
    return found;
  }
}
