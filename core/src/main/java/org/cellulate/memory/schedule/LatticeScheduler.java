package org.cellulate.memory.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntBiFunction;
import org.cellulate.code.Basis;
import org.cellulate.internal.sat.StepBudget;

/**
 * Chooses among the {@link FourLayerSchedules} of a square lattice.
 *
 * <p>The hook distance is only a lower bound. A hook's two detectors lie in different rounds, and a
 * logical that is a closed loop must come back to the round where it began, which can cost it all
 * that its hooks saved. A logical that ends on the boundary has no such cost, so those give an
 * upper bound. Where the bounds differ, the distance of a short circuit decides.
 */
final class LatticeScheduler {
  /** The four ways to treat all checks of a type alike: the types whose middle layers swap. */
  private static final List<Set<Basis>> UNIFORM =
      List.of(Set.of(Basis.X), Set.of(Basis.Z), Set.of(), Set.of(Basis.X, Basis.Z));

  private final SquareLattice lattice;
  private final HookDistance hooks;
  private final ToIntBiFunction<Schedule, Basis> circuitDistance;

  LatticeScheduler(
      SquareLattice lattice, HookDistance hooks, ToIntBiFunction<Schedule, Basis> circuitDistance) {
    this.lattice = lattice;
    this.hooks = hooks;
    this.circuitDistance = circuitDistance;
  }

  SquareLattice lattice() {
    return lattice;
  }

  Schedule uniform(Set<Basis> swapped) {
    return new FourLayerSchedules(lattice, 0, swapped).schedule();
  }

  /** Returns the best of the search's schedule and the uniform ones. */
  RatedSchedule best(StepBudget budget) {
    RatedSchedule best = withCircuitDistances(search(budget));
    for (Set<Basis> swapped : UNIFORM) {
      Schedule schedule = uniform(swapped);
      if (!hooks.isFull(best) && upperBounds(schedule).beats(best)) {
        best = best.orBetter(withCircuitDistances(hooks.rate(schedule, budget)));
      }
    }
    return best;
  }

  /** Prefers one whose hook distance is full, since that takes no trial circuit to show. */
  Optional<Schedule> uniformWithFullDistance() {
    List<Schedule> candidates =
        UNIFORM.stream().map(this::uniform).filter(it -> hooks.isFull(upperBounds(it))).toList();
    return candidates.stream()
        .filter(schedule -> hooks.isFull(hooks.rate(schedule, StepBudget.unlimited())))
        .findFirst()
        .or(() -> candidates.stream().filter(this::circuitHasFullDistance).findFirst());
  }

  Optional<Schedule> searchedWithFullDistance(StepBudget budget) {
    RatedSchedule found = search(budget);
    return Optional.of(found.schedule())
        .filter(
            it ->
                hooks.isFull(found)
                    || (hooks.isFull(upperBounds(it)) && circuitHasFullDistance(it)));
  }

  private RatedSchedule upperBounds(Schedule schedule) {
    return RatedSchedule.of(schedule, errors -> hooks.betweenBoundaries(schedule, errors));
  }

  private boolean circuitHasFullDistance(Schedule schedule) {
    return Arrays.stream(Basis.values())
        .allMatch(errors -> circuitDistance.applyAsInt(schedule, errors) >= hooks.full(errors));
  }

  /** Replaces a schedule's hook distances by its circuit's. */
  RatedSchedule withCircuitDistances(RatedSchedule lowerBounds) {
    Schedule schedule = lowerBounds.schedule();
    return RatedSchedule.of(
        schedule,
        errors -> {
          int upper = hooks.betweenBoundaries(schedule, errors);
          return upper <= lowerBounds.distance(errors)
              ? upper
              : Math.min(upper, circuitDistance.applyAsInt(schedule, errors));
        });
  }

  /** Tries both directions in which the diagonals of checks can run. */
  private RatedSchedule search(StepBudget budget) {
    RatedSchedule best = hooks.rate(uniform(Set.of()), budget);
    for (int startX = 0; startX < 2 && !hooks.isFull(best); startX++) {
      ScheduleSpace space = new FourLayerSchedules(lattice, startX, Set.of());
      best = best.orBetter(new HookSearch(space, hooks, budget.half()).raiseDistance());
    }
    return best;
  }
}
