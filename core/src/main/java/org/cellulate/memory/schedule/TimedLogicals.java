package org.cellulate.memory.schedule;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cellulate.code.Basis;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.sat.StepBudget;

/**
 * Finds short logicals of a schedule's circuit itself, for a code that is not graphlike: a {@link
 * LogicalSampler} finds them with time ignored, and {@link FaultTiming} puts them in time. That
 * guides a search, and proves nothing. The hook distance would not do here: no symmetric seven
 * layers give the [[72,12,6]] bicycle code a hook distance of 6, but some give its circuit 6.
 */
final class TimedLogicals implements ShortLogicals {
  /** A schedule is taken to have no short logical after so many trials have found none. */
  private static final int TRIALS = 250;

  /** A code whose trials would take more steps than this is not sampled. */
  private static final long MOST_STEPS = 150_000_000;

  /** The lightest logicals that all the trials found, which later goals need not seek again. */
  private record Finished(Schedule schedule, List<Logical> lightest) {}

  private final Map<Basis, Finished> latest = new EnumMap<>(Basis.class);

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
    return rate(schedule, TRIALS, budget);
  }

  /** A schedule without symmetry has no copies of a logical, of which any one would do. */
  RatedSchedule rateAsymmetric(Schedule schedule) {
    return rate(schedule, 4 * TRIALS, StepBudget.unlimited());
  }

  private RatedSchedule rate(Schedule schedule, int trials, StepBudget budget) {
    return RatedSchedule.of(
        schedule, type -> least(type, lightest(0, schedule, type, trials, budget)));
  }

  @Override
  public List<Logical> logicalsBelow(int limit, Schedule schedule, Basis type, StepBudget budget) {
    Finished known = latest.get(type);
    List<Logical> lightest =
        known != null && known.schedule.hasLayersOf(schedule)
            ? known.lightest
            : lightest(limit, schedule, type, TRIALS, budget);
    return least(type, lightest) < limit ? lightest : List.of();
  }

  /** Returns the lightest logicals found, and stops early at one of fewer than {@code enough}. */
  private List<Logical> lightest(
      int enough, Schedule schedule, Basis type, int trials, StepBudget budget) {
    DataErrors errors = hooks.errorsOf(schedule, type, budget);
    LogicalSampler sampler = new LogicalSampler(errors, type == Basis.X ? xLogicals : zLogicals);
    FaultTiming timing = new FaultTiming(schedule, type, errors);
    List<Logical> found = List.of();
    for (int trial = 0; trial < trials && least(type, found) > 1; trial++) {
      budget.spend(LogicalSampler.steps(errors));
      for (int[] untimed : sampler.sample(least(type, found))) {
        int limit = least(type, found);
        if (untimed.length < limit) {
          found = timing.below(limit, untimed, budget).map(List::of).orElse(found);
        }
      }
      if (least(type, found) < enough) {
        return found;
      }
    }
    latest.put(type, new Finished(schedule, found));
    return found;
  }

  private int least(Basis type, List<Logical> found) {
    return found.isEmpty() ? full(type) : found.get(0).faults();
  }
}
