package org.cellulate.memory.schedule;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToIntBiFunction;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.internal.sat.SatSolver;
import org.cellulate.internal.sat.StepBudget;
import org.cellulate.internal.support.Words;

/**
 * Chooses one schedule for both bases, from the checks alone, and always the same one.
 *
 * <p>With no limit on the layers, which is how {@link AutoScheduler} starts on a code off the
 * square lattice, a code gets four if they are found, and otherwise at most those of its {@link
 * EdgeColouring}. Within a limit, distance comes before depth.
 */
final class Scheduler {
  private static final int FOUR = 4;

  /** The largest formula that is built, which takes about 200 MB. */
  private static final double MOST_CLAUSES = 4e6;

  /** The search's usual allowance, which is about a second's work. */
  private static final long STEPS = 100_000_000;

  /** Tiny codes need less than that, and huge ones more. */
  private static final long MOST_STEPS_FOR_A_GATE = 400_000;

  private static final long FEWEST_STEPS_FOR_A_GATE = 3_000;

  /** Whoever names a number of layers is after distance, and will wait longer for it. */
  private static final int PATIENCE = 8;

  private final Gates gates;
  private final HookDistance hooks;
  private final StepBudget budget;
  private final Optional<LatticeScheduler> lattice;
  private final OptionalInt layers;

  /** See {@link LatticeScheduler} for {@code loopDistance}. */
  Scheduler(
      Gates gates,
      HookDistance hooks,
      ToIntBiFunction<Schedule, Basis> loopDistance,
      OptionalInt layers) {
    this.gates = gates;
    this.hooks = hooks;
    this.layers = layers;
    long usual = Math.min(STEPS, MOST_STEPS_FOR_A_GATE * gates.count());
    long steps = Math.max(usual, FEWEST_STEPS_FOR_A_GATE * gates.count());
    budget = new StepBudget(layers.isPresent() ? PATIENCE * steps : steps);
    lattice =
        SquareLattice.find(gates).map(it -> new LatticeScheduler(it, hooks, loopDistance, budget));
  }

  RatedSchedule rated() {
    return layers.isPresent() ? inAtMost(layers.getAsInt()) : offLattice();
  }

  private RatedSchedule offLattice() {
    RatedSchedule coloured = coloured();
    int depth = coloured.schedule().depth();
    return improve(coloured, Math.min(depth, FOUR))
        .or(() -> depth > FOUR ? improve(coloured, depth) : Optional.empty())
        .orElse(coloured);
  }

  private RatedSchedule inAtMost(int most) {
    if (most < gates.mostOnOneQubit()) {
      throw new BadInputException(
          "this code needs at least %s, since one qubit has that many gates in a round."
              .formatted(Words.count(gates.mostOnOneQubit(), "CNOT layer")));
    }
    RatedSchedule coloured = coloured();
    int enough = coloured.schedule().depth();
    // Twice the colouring's depth leaves each check's order all but free, and bounds the formula.
    int depth = Math.min(most, 2 * enough);
    if (lattice.isPresent() && depth >= FOUR) {
      RatedSchedule diagonal = lattice.get().choose();
      RatedSchedule start = depth < enough ? diagonal : diagonal.orBetter(coloured);
      return diagonal.orBetter(lattice.get().withTime(improve(start, depth).orElse(start)));
    }
    return improve(coloured, depth)
        .or(() -> depth < enough ? Optional.empty() : Optional.of(coloured))
        .orElseThrow(
            () ->
                new BadInputException(
                    "no schedule of %s was found for this code. Allow more: %s are always enough."
                        .formatted(Words.count(most, "CNOT layer"), enough)));
  }

  /** Widens hooks only where that gains distance, since a matching decoder prefers narrow ones. */
  private RatedSchedule coloured() {
    RatedSchedule plain = RatedSchedule.of(EdgeColouring.of(gates), hooks, budget);
    return plain.isFull(hooks)
        ? plain
        : plain.orBetter(
            RatedSchedule.of(EdgeColouring.of(gates, HookRecolouring::apply), hooks, budget));
  }

  private Optional<RatedSchedule> improve(RatedSchedule start, int depth) {
    return start.schedule().depth() <= Math.min(depth, FOUR) && start.isFull(hooks)
        ? Optional.of(start)
        : searchAll(start.schedule(), depth, hooks, budget);
  }

  /** Searches all schedules of at most {@code depth} layers. Returns none if it finds none. */
  static Optional<RatedSchedule> searchAll(
      Schedule start, int depth, HookDistance hooks, StepBudget budget) {
    Gates gates = start.gates();
    if (depth < gates.mostOnOneQubit() || AllSchedules.clauses(gates, depth) > MOST_CLAUSES) {
      return Optional.empty();
    }
    AllSchedules space = new AllSchedules(start, depth);
    StepBudget share = budget.half();
    boolean solved = space.solver().solve(SatSolver.TRUE, share);
    budget.reclaim(share);
    if (!solved) {
      return Optional.empty();
    }
    HookSearch search = new HookSearch(space, hooks, budget);
    search.raiseDistance(budget);
    return Optional.of(search.lowerDepth(space::atMost, budget));
  }
}
