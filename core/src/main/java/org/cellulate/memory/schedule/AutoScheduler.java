package org.cellulate.memory.schedule;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToIntBiFunction;
import org.cellulate.code.Basis;
import org.cellulate.internal.sat.StepBudget;

/**
 * Seeks a schedule that keeps all of a code's distance, in few layers. A lattice always has one:
 * see {@link CrossedHooks}. Searches count steps, so the choice is the same on every run.
 */
final class AutoScheduler {
  /** The allowance of each search, which is under a second's work. */
  private static final long STEPS = 60_000_000;

  /** A search of more gates than this would spend its allowance on the first few guesses. */
  private static final int MOST_GATES_SEARCHED = 12_000;

  private static final int FIVE = 5;

  /** How many layers deeper than usual a code off the lattice may go. */
  private static final int SPARE_LAYERS = 3;

  private final Gates gates;
  private final HookDistance hooks;
  private final ToIntBiFunction<Schedule, Basis> loopDistance;

  /** See {@link LatticeScheduler} for {@code loopDistance}. */
  AutoScheduler(Gates gates, HookDistance hooks, ToIntBiFunction<Schedule, Basis> loopDistance) {
    this.gates = gates;
    this.hooks = hooks;
    this.loopDistance = loopDistance;
  }

  /** Takes whether the gates will be written as CZ, with layers of H between. */
  Schedule choose(boolean needsHadamards) {
    return SquareLattice.find(gates)
        .map(lattice -> onLattice(lattice, needsHadamards))
        .orElseGet(this::offLattice);
  }

  /**
   * Five irregular layers need H between every two, which makes eleven in all. The six regular ones
   * make ten, so there they are the shorter round.
   */
  private Schedule onLattice(SquareLattice lattice, boolean needsHadamards) {
    LatticeScheduler four = new LatticeScheduler(lattice, hooks, loopDistance, budget());
    boolean searches = gates.count() <= MOST_GATES_SEARCHED;
    return four.uniformThatKeeps()
        .or(() -> searches ? four.searchedThatKeeps() : Optional.empty())
        .or(() -> searches && !needsHadamards ? inFive(lattice) : Optional.empty())
        .orElseGet(() -> CrossedHooks.schedule(lattice));
  }

  private Optional<Schedule> inFive(SquareLattice lattice) {
    Schedule start = new FourLayerSchedules(lattice, 0, Set.of()).schedule();
    return Scheduler.searchAll(start, FIVE, hooks, budget())
        .filter(found -> found.isFull(hooks))
        .map(RatedSchedule::schedule);
  }

  private Schedule offLattice() {
    RatedSchedule usual = new Scheduler(gates, hooks, loopDistance, OptionalInt.empty()).rated();
    if (usual.isFull(hooks)) {
      return usual.schedule();
    }
    int depth = usual.schedule().depth() + SPARE_LAYERS;
    return Scheduler.searchAll(usual.schedule(), depth, hooks, budget())
        .map(usual::orBetter)
        .orElse(usual)
        .schedule();
  }

  private static StepBudget budget() {
    return new StepBudget(STEPS);
  }
}
