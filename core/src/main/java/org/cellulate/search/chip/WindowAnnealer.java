package org.cellulate.search.chip;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.design.Chip;
import org.cellulate.design.Design;
import org.cellulate.distance.Distance;
import org.cellulate.distance.Effort;
import org.cellulate.distance.Parameters;
import org.cellulate.search.common.SearchJob;

/**
 * One job of the chip search. It anneals one small rectangle of a chip, a window, after another,
 * and keeps each outcome that is no worse. Distant flaws are repaired independently, so this is far
 * quicker than annealing the whole chip again. A window lies on a short logical while there is one.
 */
final class WindowAnnealer {
  static final long LONGEST_JOB = 4_000_000;

  private static final int IMPROVEMENT_STEPS_PER_QUBIT = 8000;
  private static final int SWEEPS = 400;

  /**
   * One connected chip, as the job compares it with others.
   *
   * @param violation how far it is from the goal's distance and size, in the units of {@link
   *     DistancePenalty}
   * @param merit the goal's merit, or k/n while there is a violation
   */
  private record Outcome(ChipSnapshot chip, long violation, double merit) {
    /** The later one wins a tie. */
    Outcome orBetter(Outcome next) {
      return next.violation < violation || (next.violation == violation && next.merit >= merit)
          ? next
          : this;
    }
  }

  private final ChipGoal goal;
  private final SearchGrid grid;
  private final SplittableRandom random;

  private long stepsLeft;

  WindowAnnealer(ChipGoal goal, SearchGrid grid, long steps, SplittableRandom random) {
    this.goal = goal;
    this.grid = grid;
    this.random = random;

    stepsLeft = steps;
  }

  /** Returns the steps that a few windows take. */
  static long improvementSteps(ChipGoal goal) {
    return Math.min(LONGEST_JOB, (long) IMPROVEMENT_STEPS_PER_QUBIT * goal.patchQubits());
  }

  /** Returns a job that anneals a few windows of a chip. */
  static SearchJob improve(
      ChipGoal goal,
      SearchGrid grid,
      VerifiedChip chip,
      long stepsLeft,
      SplittableRandom random,
      Consumer<VerifiedChip> onResult) {
    long steps = Math.min(stepsLeft, improvementSteps(goal));
    WindowAnnealer annealer = new WindowAnnealer(goal, grid, steps, random.split());
    return SearchJob.of(
        steps, () -> annealer.annealWindows(annealer.largestPiece(chip.cells)), onResult);
  }

  /** Anneals a start with half the steps, and windows of the result with the rest. */
  Optional<VerifiedChip> annealAndImprove(AnnealingStart start) {
    return annealWindows(anneal(start, stepsLeft / 2, goal.maxQubits()));
  }

  /** Anneals the rows round the seam of a {@link JoinedChip}, and then windows of the result. */
  Optional<VerifiedChip> repairSeam(long[] cells, int seam) {
    int reach = random.nextInt(goal.largerDistance() / 2, goal.largerDistance()) + 1;
    AnnealingStart band = AnnealingStart.band(grid, cells, seam, reach);
    long steps = Math.min(stepsLeft / 2, (long) SWEEPS * (band.moves.sites.length + 1));
    return annealWindows(largestPiece(cells).orBetter(anneal(band, steps, goal.maxQubits())));
  }

  private Optional<VerifiedChip> annealWindows(Outcome first) {
    Outcome best = first;
    while (stepsLeft > 0 && best.chip.qubits() > 0) {
      ChipSnapshot chip = best.chip;
      OptionalInt flaw =
          chip.penalty() > 0 ? cellOnShortLogical(chip.cells()) : OptionalInt.empty();
      int centre =
          flaw.orElse(AnnealingStart.randomCell(chip.cells(), goal.largerDistance(), random));
      AnnealingStart window =
          AnnealingStart.window(grid, chip.cells(), centre, goal.largerDistance(), random);
      long steps = SWEEPS * (window.moves.sites.length + 1L);
      best = best.orBetter(anneal(window, steps, goal.mostQubits(chip.logicals())));
    }
    return VerifiedChip.of(goal, grid, best.chip.cells());
  }

  private Outcome anneal(AnnealingStart start, long wantedSteps, int mostQubits) {
    long steps = Math.min(wantedSteps, stepsLeft);
    stepsLeft -= steps;
    int leastQubits = CellSets.count(start.cells) * 4 / 5;
    CoolingSchedule schedule =
        CoolingSchedule.random(goal, steps, 0.4, leastQubits, mostQubits, random);
    return largestPiece(ChipAnnealer.run(goal, start.moves, start.cells, schedule, random).cells());
  }

  private Outcome largestPiece(long[] cells) {
    long[] all = CellSets.all(cells.length);
    ScoredChip scored =
        new ScoredChip(all, new DistancePenalty(goal.distanceX(), goal.distanceZ(), 1));
    scored.load(CellSets.withoutLooseChecks(CellSets.largestPiece(cells)));
    ChipSnapshot chip = new ChipSnapshot(scored);
    long tooMany = Math.max(0, chip.qubits() - goal.mostQubits(chip.logicals()));
    long violation = Math.abs(chip.penalty()) + tooMany * DistancePenalty.UNIT / goal.patchQubits();
    boolean meetsGoal = chip.hasDistance() && violation == 0;
    return new Outcome(chip, violation, meetsGoal ? goal.merit(chip, all) : chip.rate());
  }

  /** Returns a cell on a logical that is too short, as 64 * row + column. */
  private OptionalInt cellOnShortLogical(long[] cells) {
    Chip chip = Chip.of(cells.length, Long.SIZE, Basis.X, i -> CellSets.has(cells, i >> 6, i & 63));
    Design<CssCode> design = Design.of("chip", chip);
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
