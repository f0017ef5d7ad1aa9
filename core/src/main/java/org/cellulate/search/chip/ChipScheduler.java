package org.cellulate.search.chip;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import org.cellulate.design.Chip;
import org.cellulate.search.common.ElitePool;
import org.cellulate.search.common.MeasuredDesign;
import org.cellulate.search.common.SearchJob;
import org.cellulate.search.common.SearchScheduler;

/**
 * Schedules the search for the connected planar chip with the highest kd²/n, or the greatest
 * saving. Its jobs anneal periodic patterns, cut chips from the best of them, anneal solid blocks
 * or a given chip, and improve the best chips window by window.
 *
 * <p>A new chip cannot compete with one that has long been improved, though it may have the better
 * layout. So a long search restarts in rounds, and a {@link JoinScheduler} keeps their best.
 */
final class ChipScheduler extends SearchScheduler {
  /**
   * The kinds of job, with the share of the steps that each gets in the first round, and then in
   * rounds for compact chips and for long ones, which take turns.
   */
  private enum JobKind {
    TILE(5, 5, 1),
    STRIP(30, 0, 20),
    TILE_CUT(10, 22, 0),
    STRIP_CUT(15, 0, 20),
    BLOCK(5, 8, 0),
    IMPROVE(35, 40, 30),
    JOIN(30, 25, 29);

    private final double first;
    private final double compact;
    private final double elongated;

    JobKind(double first, double compact, double elongated) {
      this.first = first;
      this.compact = compact;
      this.elongated = elongated;
    }

    double share(int round) {
      return round == 0 ? first : round % 2 == 1 ? compact : elongated;
    }
  }

  private static final int CUT_SWEEPS = 700;
  private static final int BLOCK_SWEEPS = 1500;
  private static final long FIRST_ROUND = 400_000_000;

  /** Each round, and each fresh anneal in it, is so much longer than in the round before. */
  private static final double GROWTH = 1.25;

  private final ChipGoal goal;
  private final SearchGrid grid;

  private final int qubits;
  private final PatternScheduler patterns;
  private final JoinScheduler joins;

  // The current round.
  private ElitePool<VerifiedChip> chips = freshPool();
  private final Map<JobKind, Long> spent = new EnumMap<>(JobKind.class);
  private int round;
  private double lengthFactor = 1;

  ChipScheduler(ChipGoal goal, long seed, Consumer<MeasuredDesign> listener) {
    super(seed, listener);
    this.goal = goal;
    grid = new SearchGrid(goal);

    qubits = Math.max(1, Math.min(goal.maxQubits(), CellSets.count(grid.allowed())));
    patterns = new PatternScheduler(goal, qubits, grid.width(), random.split());
    joins = new JoinScheduler(goal, grid);
  }

  private static ElitePool<VerifiedChip> freshPool() {
    return new ElitePool<>(16, 0.02, chip -> chip.merit);
  }

  @Override
  public void offerKnownDesigns() {
    Chip start = goal.start();
    if (start != null) {
      VerifiedChip.of(goal, grid, grid.cells(start)).ifPresent(this::add);
    }
    RotatedPatch.fit(goal, grid)
        .flatMap(cells -> VerifiedChip.of(goal, grid, cells))
        .ifPresent(this::add);
  }

  /** Returns a job of the kind that is furthest behind its share. */
  @Override
  public SearchJob nextJob(long stepsLeft) {
    if (spent.values().stream().mapToLong(Long::longValue).sum() >= lengthFactor * FIRST_ROUND) {
      round++;
      spent.clear();
      chips = freshPool();
      lengthFactor *= GROWTH;
      patterns.beginRound(lengthFactor);
    }
    // Only chips that have long been improved are worth joining.
    boolean mayJoin = best().isPresent() && (goal.start() != null || round > 0);
    JobKind kind =
        Collections.min(
            Arrays.stream(JobKind.values())
                .filter(k -> k.share(round) > 0 && (mayJoin || k != JobKind.JOIN))
                .toList(),
            Comparator.comparingDouble(k -> spent.getOrDefault(k, 0L) / k.share(round)));
    SearchJob job =
        switch (kind) {
          case TILE -> patterns.tile(stepsLeft);
          case STRIP -> patterns.strip(stepsLeft);
          case TILE_CUT ->
              patterns.tiles.isEmpty() ? patterns.tile(stepsLeft) : cut(patterns.tiles, stepsLeft);
          case STRIP_CUT ->
              patterns.strips.isEmpty()
                  ? patterns.strip(stepsLeft)
                  : cut(patterns.strips, stepsLeft);
          case BLOCK -> blockOrStart(stepsLeft);
          case IMPROVE -> chips.isEmpty() ? blockOrStart(stepsLeft) : improve(stepsLeft);
          case JOIN -> joins.nextJob(chips, stepsLeft, random, this::offer);
        };
    spent.merge(kind, job.steps(), Long::sum);
    return job;
  }

  private SearchJob cut(ElitePool<PeriodicPattern> pool, long stepsLeft) {
    PeriodicPattern pattern = pool.pick(random).best();
    AnnealingStart start =
        AnnealingStart.cut(grid, pattern, randomSize(), goal.largerDistance(), random);
    return annealAndImprove(start, CUT_SWEEPS, stepsLeft);
  }

  private SearchJob blockOrStart(long stepsLeft) {
    Chip given = goal.start();
    AnnealingStart start =
        given != null && random.nextBoolean()
            ? AnnealingStart.whole(grid, grid.cells(given))
            : AnnealingStart.block(grid, randomSize(), goal.largerDistance(), random);
    return annealAndImprove(start, BLOCK_SWEEPS, stepsLeft);
  }

  private int randomSize() {
    return Math.max(
        (qubits + 1) / 2,
        qubits - random.nextInt(goal.patchQubits() / 4, goal.patchQubits() * 5 / 4));
  }

  /** Returns a job that anneals a start, and spends as long again on windows of the result. */
  private SearchJob annealAndImprove(AnnealingStart start, int sweeps, long stepsLeft) {
    long wanted =
        Math.min(WindowAnnealer.LONGEST_JOB, 2L * sweeps * (start.moves.sites.length + 1));
    long steps = Math.min(stepsLeft, (long) (lengthFactor * wanted));
    WindowAnnealer annealer = new WindowAnnealer(goal, grid, steps, random.split());
    return SearchJob.of(steps, () -> annealer.annealAndImprove(start), this::add);
  }

  private SearchJob improve(long stepsLeft) {
    ElitePool<VerifiedChip> pool = chips;
    ElitePool.Entry<VerifiedChip> entry = pool.pick(random);
    return WindowAnnealer.improve(
        goal,
        grid,
        entry.best(),
        stepsLeft,
        random,
        result -> {
          pool.offer(entry, result);
          offer(result);
        });
  }

  private void add(VerifiedChip chip) {
    chips.add(chip);
    offer(chip);
  }

  private void offer(VerifiedChip chip) {
    joins.offer(chip);
    if (chip.fits(goal)) {
      keepIfBest(chip.measured, chip.rank);
    }
  }
}
