package org.cellulate.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.cellulate.Progress;
import org.cellulate.design.Chip;
import org.jspecify.annotations.Nullable;

/**
 * Searches for the connected planar chip with the highest kd²/n. It anneals periodic tiles and
 * ribbons, cuts chips from the best of them, repairs their rims, and keeps reheating windows of the
 * best chips. It also starts from the rotated patch, from solid blocks and from a given chip.
 */
public final class ChipSearch {
  /** The kinds of job, with the share of the steps that each gets. */
  private enum Kind {
    TILE(5),
    RIBBON(30),
    TILE_CUT(10),
    RIBBON_CUT(15),
    BLOCK(5),
    REHEAT(35);

    final double share;

    Kind(double share) {
      this.share = share;
    }
  }

  private static final long LONGEST_JOB = 4_000_000;
  private static final int CUT_SWEEPS = 700;
  private static final int FRESH_SWEEPS = 1500;
  private static final int REHEAT_STEPS_PER_QUBIT = 8000;

  private final ChipGoal goal;
  private final Die die;
  private final SplittableRandom random;
  private final Consumer<Found> listener;
  private final int qubits;
  private final MotifPlanner motifs;
  private final Pool<Candidate> chips = new Pool<>(16, 0.02, Candidate::rate);
  private final Map<Kind, Long> spent = new EnumMap<>(Kind.class);
  private @Nullable Candidate best;

  private ChipSearch(ChipGoal goal, long seed, Consumer<Found> listener) {
    this.goal = goal;
    this.listener = listener;
    die = new Die(goal);
    random = new SplittableRandom(seed);
    qubits = Math.max(1, Math.min(goal.maxQubits(), Cells.count(die.allowed())));
    motifs = new MotifPlanner(goal, qubits, die.width(), random.split());
  }

  /**
   * Returns the best chip that is found within the budget, or before this thread is interrupted. An
   * interrupt stays set. The {@code listener} hears of each new best, on this thread.
   */
  public static Optional<Found> run(
      ChipGoal goal, Budget budget, Progress progress, Consumer<Found> listener) {
    ChipSearch search = new ChipSearch(goal, budget.seed(), listener);
    Pipeline.run(budget, progress, search::begin, search::plan);
    return Optional.ofNullable(search.best).map(candidate -> candidate.found);
  }

  private void begin() {
    Chip start = goal.start();
    if (start != null) {
      Candidate.of(goal, die, die.cells(start)).ifPresent(this::add);
    }
    Patches.fit(goal, die).flatMap(cells -> Candidate.of(goal, die, cells)).ifPresent(this::add);
  }

  /** Plans a job of the kind that is furthest behind its share. */
  private Job plan(long stepsLeft) {
    Kind kind =
        Collections.min(
            List.of(Kind.values()),
            Comparator.comparingDouble(k -> spent.getOrDefault(k, 0L) / k.share));
    Job job =
        switch (kind) {
          case TILE -> motifs.tile(stepsLeft);
          case RIBBON -> motifs.ribbon(stepsLeft);
          case TILE_CUT ->
              motifs.tiles.isEmpty() ? motifs.tile(stepsLeft) : cut(motifs.tiles, stepsLeft);
          case RIBBON_CUT ->
              motifs.ribbons.isEmpty() ? motifs.ribbon(stepsLeft) : cut(motifs.ribbons, stepsLeft);
          case BLOCK -> fresh(stepsLeft);
          case REHEAT -> chips.isEmpty() ? fresh(stepsLeft) : reheat(stepsLeft);
        };
    spent.merge(kind, job.steps(), Long::sum);
    return job;
  }

  private Job cut(Pool<Motif> pool, long stepsLeft) {
    Motif motif = pool.pick(random).best();
    Draft draft = Draft.cut(die, motif, someQubits(), goal.longest(), random);
    return finish(draft, CUT_SWEEPS, stepsLeft, this::add);
  }

  private Job fresh(long stepsLeft) {
    Chip start = goal.start();
    Draft draft =
        start != null && random.nextBoolean()
            ? Draft.whole(die, die.cells(start))
            : Draft.block(die, someQubits(), goal.longest(), random);
    return finish(draft, FRESH_SWEEPS, stepsLeft, this::add);
  }

  private int someQubits() {
    return Math.max(
        (qubits + 1) / 2, qubits - random.nextInt(goal.patch() / 4, goal.patch() * 5 / 4));
  }

  /** Plans to anneal a draft, and to spend as long again on mending and polishing it. */
  private Job finish(Draft draft, int sweeps, long stepsLeft, Consumer<Candidate> keeper) {
    long steps =
        Math.min(Math.min(stepsLeft, LONGEST_JOB), 2L * sweeps * (draft.arena.sites.length + 1));
    Polisher polisher = new Polisher(goal, die, steps, random.split());
    return Job.of(steps, () -> polisher.finish(draft), keeper);
  }

  private Job reheat(long stepsLeft) {
    Pool.Line<Candidate> line = chips.pick(random);
    Candidate parent = line.best();
    long steps =
        Math.min(Math.min(stepsLeft, LONGEST_JOB), (long) REHEAT_STEPS_PER_QUBIT * goal.patch());
    Polisher polisher = new Polisher(goal, die, steps, random.split());
    return Job.of(
        steps,
        () -> polisher.polish(parent.cells),
        child -> {
          chips.offer(line, child);
          announce(child);
        });
  }

  private void add(Candidate candidate) {
    chips.add(candidate);
    announce(candidate);
  }

  private void announce(Candidate candidate) {
    if (best == null || Candidate.ORDER.compare(candidate, best) > 0) {
      best = candidate;
      listener.accept(candidate.found);
    }
  }
}
