package org.cellulate.memory.schedule;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntBiFunction;
import org.cellulate.code.Basis;
import org.cellulate.internal.sat.StepBudget;

/**
 * Chooses among the {@link FourLayerSchedules} of a lattice.
 *
 * <p>The search ignores time, so its distance is a lower bound. But a hook's two detectors lie in
 * different rounds, and a closed loop must come back to the round where it began, which can cost it
 * all that its hooks saved. So the last word goes to the circuits themselves.
 */
final class LatticeScheduler {
  private static final List<Set<Basis>> UNIFORM =
      List.of(Set.of(Basis.X), Set.of(Basis.Z), Set.of(), Set.of(Basis.X, Basis.Z));

  private final SquareLattice lattice;
  private final HookDistance hooks;
  private final ToIntBiFunction<Schedule, Basis> loopDistance;
  private final StepBudget budget;

  /** Takes a way to find the distance of a short circuit against errors of one type. */
  LatticeScheduler(
      SquareLattice lattice,
      HookDistance hooks,
      ToIntBiFunction<Schedule, Basis> loopDistance,
      StepBudget budget) {
    this.lattice = lattice;
    this.hooks = hooks;
    this.loopDistance = loopDistance;
    this.budget = budget;
  }

  RatedSchedule choose() {
    RatedSchedule best = withTime(search());
    for (Set<Basis> swapped : UNIFORM) {
      if (!best.isFull(hooks)) {
        Schedule schedule = uniform(swapped);
        RatedSchedule atMost =
            new RatedSchedule(
                schedule, hooks.ofStrings(schedule, Basis.X), hooks.ofStrings(schedule, Basis.Z));
        if (atMost.beats(best)) {
          best = best.orBetter(withTime(RatedSchedule.of(schedule, hooks, budget)));
        }
      }
    }
    return best;
  }

  /** Returns a schedule that treats all checks of a type alike, if one keeps the distance. */
  Optional<Schedule> uniformThatKeeps() {
    List<Schedule> hopeful =
        UNIFORM.stream().map(this::uniform).filter(this::keepsStrings).toList();
    return hopeful.stream()
        .filter(schedule -> RatedSchedule.of(schedule, hooks, budget).isFull(hooks))
        .findFirst()
        .or(() -> hopeful.stream().filter(this::keepsLoops).findFirst());
  }

  /** Returns what the search finds, if that keeps the distance. */
  Optional<Schedule> searchedThatKeeps() {
    RatedSchedule found = search();
    return Optional.of(found.schedule())
        .filter(it -> found.isFull(hooks) || (keepsStrings(it) && keepsLoops(it)));
  }

  private boolean keepsStrings(Schedule schedule) {
    return Arrays.stream(Basis.values())
        .allMatch(errors -> hooks.ofStrings(schedule, errors) == hooks.full(errors));
  }

  private boolean keepsLoops(Schedule schedule) {
    return Arrays.stream(Basis.values())
        .allMatch(errors -> loopDistance.applyAsInt(schedule, errors) >= hooks.full(errors));
  }

  /** Replaces the lower bounds by the circuit's own distances. */
  RatedSchedule withTime(RatedSchedule bounds) {
    return new RatedSchedule(
        bounds.schedule(), withTime(bounds, Basis.X), withTime(bounds, Basis.Z));
  }

  private int withTime(RatedSchedule bounds, Basis errors) {
    int atMost = hooks.ofStrings(bounds.schedule(), errors);
    return atMost <= bounds.distance(errors)
        ? atMost
        : Math.min(atMost, loopDistance.applyAsInt(bounds.schedule(), errors));
  }

  /** Starts with each type's hooks along the better axis, and tries both directions of diagonal. */
  private RatedSchedule search() {
    RatedSchedule best = RatedSchedule.of(uniform(Set.of()), hooks, budget);
    Schedule turned = uniform(Set.of(Basis.values()));
    Set<Basis> swapped = new HashSet<>();
    for (Basis type : Basis.values()) {
      if (best.distance(type) < hooks.full(type)
          && hooks.of(turned, type, budget) > best.distance(type)) {
        swapped.add(type);
      }
    }
    for (int startX = 0; startX < 2 && !best.isFull(hooks); startX++) {
      StepBudget share = budget.half();
      ScheduleSpace space = new FourLayerSchedules(lattice, startX, swapped);
      best = best.orBetter(new HookSearch(space, hooks, share).raiseDistance(share));
      budget.reclaim(share);
    }
    return best;
  }

  private Schedule uniform(Set<Basis> swapped) {
    return new FourLayerSchedules(lattice, 0, swapped).schedule();
  }
}
