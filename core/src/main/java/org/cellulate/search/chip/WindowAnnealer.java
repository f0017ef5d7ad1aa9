package org.cellulate.search.chip;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.design.Chip;
import org.cellulate.design.Design;
import org.cellulate.distance.Distance;
import org.cellulate.distance.Effort;
import org.cellulate.distance.Parameters;

/**
 * Melts and cools one window of a chip after another, and keeps each outcome that is no worse.
 * Distant faults heal independently, so this mends a chip far sooner than annealing all of it
 * again. A window lies on a short logical while there is one.
 */
final class WindowAnnealer {
  private static final int SWEEPS = 400;

  /** An outcome is refined if it is within so many data qubits' share of the merit to beat. */
  private static final double HOPEFUL = 5;

  private final ChipGoal goal;
  private final Die die;
  private final SplittableRandom random;
  private final ToDoubleFunction<ChipSnapshot> ranking;
  private long stepsLeft;

  WindowAnnealer(ChipGoal goal, Die die, long steps, SplittableRandom random) {
    this.goal = goal;
    this.die = die;
    this.random = random;
    ranking = goal.merit(CellSets.all(die.rows()));
    stepsLeft = steps;
  }

  /** Anneals a draft with half the steps, and polishes it with the rest. */
  Optional<ChipCandidate> finish(ChipDraft draft) {
    return polish(anneal(draft, schedule(draft, stepsLeft / 2, goal.maxQubits())).cells);
  }

  Optional<ChipCandidate> polish(long[] cells) {
    ChipSnapshot state = mainPiece(cells);
    while (stepsLeft > 0 && state.qubits > 0) {
      OptionalInt fault = state.penalty > 0 ? fault(state.cells) : OptionalInt.empty();
      int centre = fault.orElse(ChipDraft.someCell(state.cells, goal.longest(), random));
      ChipDraft window = ChipDraft.window(die, state.cells, centre, goal.longest(), random);
      long steps = (long) SWEEPS * (window.moves.sites.length + 1);
      CoolingSchedule schedule = schedule(window, steps, goal.mostQubits(state.logicals));
      ChipSnapshot next = mainPiece(anneal(window, schedule).cells);
      if (goal.saving() != null
          && isAllowed(next)
          && merit(next) * (1 + HOPEFUL / next.qubits) >= merit(state)) {
        next =
            mainPiece(
                ChipAnnealer.refine(goal, window.moves, next, schedule, ranking, random).cells);
      }
      if (excess(next) < excess(state)
          || (excess(next) == excess(state) && merit(next) >= merit(state))) {
        state = next;
      }
    }
    return ChipCandidate.of(goal, die, state.cells);
  }

  private boolean isAllowed(ChipSnapshot state) {
    return state.isSound() && excess(state) == 0;
  }

  /** Until a chip is allowed, density guides its repair. */
  private double merit(ChipSnapshot state) {
    return isAllowed(state) ? ranking.applyAsDouble(state) : state.rate();
  }

  private CoolingSchedule schedule(ChipDraft draft, long wanted, int mostQubits) {
    long steps = Math.min(wanted, stepsLeft);
    stepsLeft -= steps;
    int leastQubits = CellSets.count(draft.cells) * 4 / 5;
    return CoolingSchedule.draw(goal, steps, 0.4, leastQubits, mostQubits, random);
  }

  private ChipSnapshot anneal(ChipDraft draft, CoolingSchedule schedule) {
    return ChipAnnealer.run(goal, draft.moves, draft.cells, schedule, random);
  }

  private ChipSnapshot mainPiece(long[] cells) {
    ScoredChip scored =
        new ScoredChip(
            CellSets.all(cells.length), new DistancePenalty(goal.distanceX(), goal.distanceZ(), 1));
    scored.load(CellSets.solid(CellSets.largestPiece(cells)));
    return new ChipSnapshot(scored);
  }

  /** Returns how far a state is from being allowed, in the units of {@link DistancePenalty}. */
  private long excess(ChipSnapshot state) {
    long tooMany = Math.max(0, state.qubits - goal.mostQubits(state.logicals));
    return Math.abs(state.penalty) + tooMany * DistancePenalty.UNIT / goal.patch();
  }

  /** Returns a cell on a logical that is too short, as 64 * row + column. */
  private OptionalInt fault(long[] cells) {
    Chip chip = Chip.of(cells.length, Long.SIZE, Basis.X, i -> CellSets.has(cells, i >> 6, i & 63));
    Design<CssCode> design = Design.of("draft", chip);
    Parameters measured = Parameters.of(design.code(), Effort.standard().withThreads(1));
    Basis first = random.nextBoolean() ? Basis.X : Basis.Z;
    for (Basis basis : new Basis[] {first, first.other()}) {
      Distance distance = measured.distance(basis).orElse(null);
      if (distance != null && distance.upper() < goal.distance(basis)) {
        double[] places = design.qubitCoordinates().orElseThrow();
        int qubit = distance.witness().qubits()[random.nextInt(distance.upper())];
        return OptionalInt.of(Long.SIZE * (int) places[2 * qubit + 1] + (int) places[2 * qubit]);
      }
    }
    return OptionalInt.empty();
  }
}
