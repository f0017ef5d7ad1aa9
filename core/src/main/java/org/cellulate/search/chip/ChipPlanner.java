package org.cellulate.search.chip;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.cellulate.design.Chip;
import org.cellulate.search.annealing.AnnealingJob;
import org.cellulate.search.annealing.ElitePool;
import org.cellulate.search.annealing.JobPipeline;
import org.cellulate.search.annealing.MeasuredDesign;
import org.jspecify.annotations.Nullable;

/**
 * Plans the search for the connected planar chip with the highest kd²/n, or the greatest saving. It
 * anneals periodic tiles and ribbons, cuts chips from the best of them, repairs their rims, and
 * keeps reheating windows of the best chips. It also starts from the rotated patch, from solid
 * blocks and from a given chip.
 */
public final class ChipPlanner {
  /** The kinds of job, with the share of the steps that each gets. */
  private enum Kind {
    TILE(5),
    RIBBON(30),
    TILE_CUT(10),
    RIBBON_CUT(15),
    BLOCK(5),
    REHEAT(35),
    SPLICE(15);

    final double share;

    Kind(double share) {
      this.share = share;
    }
  }

  private static final long LONGEST_JOB = 4_000_000;
  private static final int CUT_SWEEPS = 700;
  private static final int FRESH_SWEEPS = 1500;
  private static final int REHEAT_STEPS_PER_QUBIT = 8000;
  private static final long STEPS_BEFORE_SPLICING = 400_000_000;

  private final ChipGoal goal;
  private final Die die;
  private final SplittableRandom random;
  private final Consumer<MeasuredDesign> listener;
  private final int qubits;
  private final PatternPlanner patterns;
  private final ElitePool<ChipCandidate> chips = new ElitePool<>(16, 0.02, chip -> chip.merit);
  private final Map<Kind, Long> spent = new EnumMap<>(Kind.class);
  private @Nullable ChipCandidate best;

  private ChipPlanner(ChipGoal goal, long seed, Consumer<MeasuredDesign> listener) {
    this.goal = goal;
    this.listener = listener;
    die = new Die(goal);
    random = new SplittableRandom(seed);
    qubits = Math.max(1, Math.min(goal.maxQubits(), CellSets.count(die.allowed())));
    patterns = new PatternPlanner(goal, qubits, die.width(), random.split());
  }

  /**
   * Returns the best chip that is found within the budget, or before this thread is interrupted. An
   * interrupt stays set. The {@code listener} hears of each new best, on this thread.
   */
  public static Optional<MeasuredDesign> run(
      ChipGoal goal, long seed, JobPipeline pipeline, Consumer<MeasuredDesign> listener) {
    ChipPlanner search = new ChipPlanner(goal, seed, listener);
    pipeline.run(search::begin, search::plan);
    return Optional.ofNullable(search.best).map(candidate -> candidate.measured);
  }

  private void begin() {
    Chip start = goal.start();
    if (start != null) {
      ChipCandidate.of(goal, die, die.cells(start)).ifPresent(this::add);
    }
    RotatedPatch.fit(goal, die)
        .flatMap(cells -> ChipCandidate.of(goal, die, cells))
        .ifPresent(this::add);
  }

  /** Plans a job of the kind that is furthest behind its share. */
  private AnnealingJob plan(long stepsLeft) {
    Kind kind =
        Collections.min(
            Arrays.stream(Kind.values()).filter(k -> k != Kind.SPLICE || isRipe()).toList(),
            Comparator.comparingDouble(k -> spent.getOrDefault(k, 0L) / k.share));
    AnnealingJob job =
        switch (kind) {
          case TILE -> patterns.tile(stepsLeft);
          case RIBBON -> patterns.ribbon(stepsLeft);
          case TILE_CUT ->
              patterns.tiles.isEmpty() ? patterns.tile(stepsLeft) : cut(patterns.tiles, stepsLeft);
          case RIBBON_CUT ->
              patterns.ribbons.isEmpty()
                  ? patterns.ribbon(stepsLeft)
                  : cut(patterns.ribbons, stepsLeft);
          case BLOCK -> fresh(stepsLeft);
          case REHEAT -> chips.isEmpty() ? fresh(stepsLeft) : reheat(stepsLeft);
          case SPLICE -> splice(stepsLeft);
        };
    spent.merge(kind, job.steps(), Long::sum);
    return job;
  }

  /** Splicing wants chips whose ends are already polished. */
  private boolean isRipe() {
    long steps = spent.values().stream().mapToLong(Long::longValue).sum();
    return !chips.isEmpty() && (goal.start() != null || steps >= STEPS_BEFORE_SPLICING);
  }

  private AnnealingJob splice(long stepsLeft) {
    ChipCandidate top = chips.pick(random).best();
    ChipCandidate other = random.nextBoolean() ? top : chips.pick(random).best();
    int mostChecks =
        qubits - qubits * top.measured.parameters().k() / top.measured.parameters().n();
    long[] cells =
        CellSets.both(die.allowed(), Splice.of(goal, top.cells, other.cells, mostChecks, random));
    long steps = Math.min(stepsLeft, (long) REHEAT_STEPS_PER_QUBIT * goal.patch());
    WindowAnnealer annealer = new WindowAnnealer(goal, die, steps, random.split());
    return AnnealingJob.of(steps, () -> annealer.polish(cells), this::add);
  }

  private AnnealingJob cut(ElitePool<PeriodicPattern> pool, long stepsLeft) {
    PeriodicPattern pattern = pool.pick(random).best();
    ChipDraft draft = ChipDraft.cut(die, pattern, someQubits(), goal.longest(), random);
    return finish(draft, CUT_SWEEPS, stepsLeft, this::add);
  }

  private AnnealingJob fresh(long stepsLeft) {
    Chip start = goal.start();
    ChipDraft draft =
        start != null && random.nextBoolean()
            ? ChipDraft.whole(die, die.cells(start))
            : ChipDraft.block(die, someQubits(), goal.longest(), random);
    return finish(draft, FRESH_SWEEPS, stepsLeft, this::add);
  }

  private int someQubits() {
    return Math.max(
        (qubits + 1) / 2, qubits - random.nextInt(goal.patch() / 4, goal.patch() * 5 / 4));
  }

  /** Plans to anneal a draft, and to spend as long again on mending and polishing it. */
  private AnnealingJob finish(
      ChipDraft draft, int sweeps, long stepsLeft, Consumer<ChipCandidate> keeper) {
    long steps =
        Math.min(Math.min(stepsLeft, LONGEST_JOB), 2L * sweeps * (draft.moves.sites.length + 1));
    WindowAnnealer annealer = new WindowAnnealer(goal, die, steps, random.split());
    return AnnealingJob.of(steps, () -> annealer.finish(draft), keeper);
  }

  private AnnealingJob reheat(long stepsLeft) {
    ElitePool.Line<ChipCandidate> line = chips.pick(random);
    ChipCandidate parent = line.best();
    long steps =
        Math.min(Math.min(stepsLeft, LONGEST_JOB), (long) REHEAT_STEPS_PER_QUBIT * goal.patch());
    WindowAnnealer annealer = new WindowAnnealer(goal, die, steps, random.split());
    return AnnealingJob.of(
        steps,
        () -> annealer.polish(parent.cells),
        child -> {
          chips.offer(line, child);
          announce(child);
        });
  }

  private void add(ChipCandidate candidate) {
    chips.add(candidate);
    announce(candidate);
  }

  private void announce(ChipCandidate candidate) {
    if (best == null || ChipCandidate.ORDER.compare(candidate, best) > 0) {
      best = candidate;
      listener.accept(candidate.measured);
    }
  }
}
