package org.cellulate.memory.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.sat.SatSolver;
import org.cellulate.internal.sat.StepBudget;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;

/**
 * Chooses one schedule for both bases, from the checks alone. The searches count steps rather than
 * seconds, so a code gets the same schedule on every run.
 */
public final class Schedules {
  /** Peak bytes for a pair of gates that share a qubit, with a margin. */
  private static final int BYTES_PER_GATE_PAIR = 200;

  /** The largest formula that is built, which takes about 200 MB. */
  static final double MOST_CLAUSES = 4e6;

  /** The usual budget, which is about a second's work. */
  private static final long STEPS = 100_000_000;

  /** Tiny codes need less than that, and huge ones more. */
  private static final long MOST_STEPS_FOR_A_GATE = 400_000;

  private static final long FEWEST_STEPS_FOR_A_GATE = 3_000;

  /** Whoever names a number of layers is after distance, and gets this many times the budget. */
  private static final int BUDGETS_WITHIN_A_LIMIT = 8;

  /** Rating a schedule with time in mind is costly, so the symmetric search gets so many. */
  private static final int SYMMETRIC_BUDGETS = 4;

  /** The budget of a search that a known schedule makes optional. */
  private static final long OPTIONAL_STEPS = 60_000_000;

  /** On a lattice of more gates, such a search would spend its budget on the first few guesses. */
  private static final int MOST_GATES_SEARCHED = 12_000;

  /** How many more layers a code off the lattice may take to win back distance. */
  private static final int SPARE_LAYERS = 3;

  private final Gates gates;
  private final HookDistance hooks;
  private final TimedLogicals timed;
  private final Optional<LatticeScheduler> lattice;

  /**
   * Takes a code with its name and its logical operators of each type.
   *
   * @param circuitDistance finds the distance of a few rounds against errors of one type
   */
  public Schedules(
      String name,
      CssCode code,
      Function<Basis, SparseMatrix> logicals,
      ToIntBiFunction<Schedule, Basis> circuitDistance) {
    gates = new Gates(code);
    Limits.requireMemory("a circuit for " + name, gates.pairsSharingAQubit() * BYTES_PER_GATE_PAIR);
    hooks = new HookDistance(code, logicals);
    timed = new TimedLogicals(hooks, logicals);
    lattice = SquareLattice.find(gates).map(it -> new LatticeScheduler(it, hooks, circuitDistance));
  }

  /** Returns six layers that keep the full distance, if the code lies on a square lattice. */
  public static Optional<Schedule> crossed(CssCode code) {
    return SquareLattice.find(new Gates(code)).map(SquareLattice::sixLayers);
  }

  /**
   * Returns the shortest round that is found to keep the code's distance.
   *
   * @param needsHadamards whether the gates will be written as CZ, with layers of H between
   */
  public Schedule keepingDistance(boolean needsHadamards) {
    return lattice.map(it -> onLattice(it, needsHadamards)).orElseGet(this::offLattice);
  }

  /** Returns four or six regular layers that keep the distance, if the code lies on a lattice. */
  public Optional<Schedule> regular() {
    return lattice.map(four -> four.uniformWithFullDistance().orElseGet(four.lattice()::sixLayers));
  }

  /**
   * Five irregular layers need H between every two, which makes eleven in all. The six regular ones
   * make ten, so there they are the shorter round.
   */
  private Schedule onLattice(LatticeScheduler four, boolean needsHadamards) {
    boolean searches = gates.count() <= MOST_GATES_SEARCHED;
    return four.uniformWithFullDistance()
        .or(
            () ->
                searches
                    ? four.searchedWithFullDistance(new StepBudget(OPTIONAL_STEPS))
                    : Optional.empty())
        .or(() -> searches && !needsHadamards ? inFiveLayers(four) : Optional.empty())
        .orElseGet(four.lattice()::sixLayers);
  }

  private Optional<Schedule> inFiveLayers(LatticeScheduler four) {
    return search(four.uniform(Set.of()), 5, new StepBudget(OPTIONAL_STEPS))
        .filter(hooks::isFull)
        .map(RatedSchedule::schedule);
  }

  private Schedule offLattice() {
    RatedSchedule general = fromColouring();
    StepBudget budget = new StepBudget(SYMMETRIC_BUDGETS * usualSteps());
    return structured(general.schedule(), general.schedule().depth(), budget)
        .map(found -> comparable(general).orImproved(found))
        .orElse(general)
        .schedule();
  }

  /**
   * Returns the shallowest schedule of the kind that suits the code, within {@code most} layers.
   * Only on a graphlike code do a hook's own checks tell whether it can cost distance.
   */
  private Optional<RatedSchedule> structured(Schedule guess, int most, StepBudget budget) {
    if (gates.code().isGraphlike()) {
      return StaggeredSearch.shallowest(gates)
          .filter(found -> found.depth() <= most)
          .map(found -> hooks.rate(found, StepBudget.unlimited()));
    }
    return symmetric(guess).flatMap(search -> search.shallowest(most, budget));
  }

  private Optional<SymmetricSearch> symmetric(Schedule guess) {
    if (gates.code().isGraphlike()) {
      return Optional.of(new SymmetricSearch(guess, hooks));
    }
    return timed.canRate(guess) ? Optional.of(new SymmetricSearch(guess, timed)) : Optional.empty();
  }

  /** Rates a schedule as the {@link #structured} ones are rated. */
  private RatedSchedule comparable(RatedSchedule rated) {
    return gates.code().isGraphlike() ? rated : timed.rateAsymmetric(rated.schedule());
  }

  private RatedSchedule fromColouring() {
    StepBudget budget = new StepBudget(usualSteps());
    RatedSchedule coloured = coloured(budget);
    int enough = coloured.schedule().depth();
    RatedSchedule best =
        improve(coloured, Math.min(enough, 4), budget)
            .or(() -> enough > 4 ? improve(coloured, enough, budget) : Optional.empty())
            .orElse(coloured);
    if (hooks.isFull(best)) {
      return best;
    }
    int deeper = best.schedule().depth() + SPARE_LAYERS;
    return search(best.schedule(), deeper, new StepBudget(OPTIONAL_STEPS))
        .map(best::orBetter)
        .orElse(best);
  }

  /** Returns the schedule of the greatest distance that is found within a number of layers. */
  public Schedule within(int layers) {
    if (layers < gates.mostOnOneQubit()) {
      throw new BadInputException(
          "this code needs at least %s, since one qubit has that many gates in a round."
              .formatted(Words.count(gates.mostOnOneQubit(), "CNOT layer")));
    }
    StepBudget budget = new StepBudget(BUDGETS_WITHIN_A_LIMIT * usualSteps());
    if (lattice.isPresent() && layers == 4) {
      return lattice.get().best(budget).schedule();
    }
    RatedSchedule coloured = coloured(budget);
    int enough = coloured.schedule().depth();
    // Twice the colouring's depth leaves each check's order all but free, and bounds the formula.
    int depth = Math.min(layers, 2 * enough);
    if (lattice.isPresent() && depth > 4) {
      RatedSchedule four = lattice.get().best(budget);

      RatedSchedule start = depth < enough ? four : four.orBetter(coloured);
      RatedSchedule improved = improve(start, depth, budget).orElse(start);
      return four.orBetter(lattice.get().withCircuitDistances(improved)).schedule();
    }
    Optional<RatedSchedule> searched =
        improve(coloured, depth, budget)
            .or(() -> depth < enough ? Optional.empty() : Optional.of(coloured));
    return orStructured(searched, coloured.schedule(), depth)
        .orElseThrow(
            () ->
                new BadInputException(
                    "no schedule of %s was found for this code. Allow more: %s are always enough."
                        .formatted(Words.count(layers, "CNOT layer"), enough)))
        .schedule();
  }

  /** A symmetric schedule may keep more distance in just these layers than the shallowest does. */
  private Optional<RatedSchedule> orStructured(
      Optional<RatedSchedule> general, Schedule guess, int depth) {
    long steps = BUDGETS_WITHIN_A_LIMIT * usualSteps();
    List<RatedSchedule> found = new ArrayList<>();
    structured(guess, depth, new StepBudget(steps)).ifPresent(found::add);
    if (found.stream().allMatch(it -> it.schedule().depth() < depth && !hooks.isFull(it))) {
      symmetric(guess).flatMap(it -> it.within(depth, new StepBudget(steps))).ifPresent(found::add);
    }
    return found.isEmpty()
        ? general
        : Stream.concat(general.map(this::comparable).stream(), found.stream())
            .reduce(RatedSchedule::orShorter);
  }

  private long usualSteps() {
    long steps = Math.min(STEPS, MOST_STEPS_FOR_A_GATE * gates.count());
    return Math.max(steps, FEWEST_STEPS_FOR_A_GATE * gates.count());
  }

  /** Recolours only where that gains distance, since a matching decoder prefers graphlike hooks. */
  private RatedSchedule coloured(StepBudget budget) {
    RatedSchedule plain = hooks.rate(EdgeColouring.of(gates, colouring -> {}), budget);
    return hooks.isFull(plain)
        ? plain
        : plain.orBetter(hooks.rate(EdgeColouring.of(gates, HookRecolouring::apply), budget));
  }

  private Optional<RatedSchedule> improve(RatedSchedule start, int depth, StepBudget budget) {
    return start.schedule().depth() <= Math.min(depth, 4) && hooks.isFull(start)
        ? Optional.of(start)
        : search(start.schedule(), depth, budget);
  }

  /** Searches all schedules of at most {@code depth} layers, for distance and then for depth. */
  private Optional<RatedSchedule> search(Schedule start, int depth, StepBudget budget) {
    if (depth < gates.mostOnOneQubit()
        || AllSchedules.clauses(GateOrbits.trivial(gates), depth) > MOST_CLAUSES) {
      return Optional.empty();
    }
    AllSchedules space = new AllSchedules(start, depth);
    if (!space.solver().solve(SatSolver.TRUE, budget.half())) {
      return Optional.empty();
    }
    HookSearch search = new HookSearch(space, hooks, budget);
    search.raiseDistance();
    return Optional.of(search.lowerDepth(space::atMost));
  }
}
