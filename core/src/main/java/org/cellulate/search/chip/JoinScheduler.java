package org.cellulate.search.chip;

import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.cellulate.search.common.ElitePool;
import org.cellulate.search.common.Metropolis;
import org.cellulate.search.common.SearchJob;

/**
 * Keeps the best chip for each k, and schedules jobs that make {@link JoinedChip}s of them: the
 * crossover of an evolutionary search. A chip with fewer logical qubits than the best may have the
 * better ends, and one a little too large may yet shrink to fit.
 */
final class JoinScheduler {
  /** A chip that is worse by this share is picked e times less often. */
  private static final double SELECTION_TEMPERATURE = 0.01;

  /** The share by which a chip may be too large. */
  private static final double OVERSIZE = 0.04;

  private final ChipGoal goal;
  private final ChipGoal looseGoal;
  private final SearchGrid grid;
  private final Map<Integer, VerifiedChip> bestByK = new TreeMap<>();
  private final ElitePool<VerifiedChip> joined = new ElitePool<>(16, 0.02, this::penalisedMerit);

  JoinScheduler(ChipGoal goal, SearchGrid grid) {
    this.goal = goal;
    this.grid = grid;
    looseGoal = goal.withMoreQubits(OVERSIZE);
  }

  /** Keeps a chip unless it is worse than the best of its k. */
  void offer(VerifiedChip chip) {
    bestByK.merge(
        chip.logicals,
        chip,
        (old, found) -> penalisedMerit(found) >= penalisedMerit(old) ? found : old);
  }

  /** Returns a chip's merit, less the share by which it is too large. */
  private double penalisedMerit(VerifiedChip chip) {
    return chip.merit * Math.min(1, (double) goal.mostQubits(chip.logicals) / chip.qubits);
  }

  /**
   * Returns a job that joins two chips, or improves the best of some k or an earlier join. Some
   * chip must have been offered.
   *
   * @param others more chips to choose from
   * @param onResult hears of the result, which may be too large
   */
  SearchJob nextJob(
      ElitePool<VerifiedChip> others,
      long stepsLeft,
      SplittableRandom random,
      Consumer<VerifiedChip> onResult) {
    int kind = random.nextInt(10);
    if (kind < 3) {
      return improve(randomBestOfItsK(random), stepsLeft, random, onResult);
    }
    if (kind < 7 && !joined.isEmpty()) {
      ElitePool.Entry<VerifiedChip> entry = joined.pick(random);
      return improve(
          entry.best(), stepsLeft, random, onResult.andThen(result -> joined.offer(entry, result)));
    }
    VerifiedChip first = pickChip(others, random);
    VerifiedChip second = random.nextInt(3) == 0 ? first : pickChip(others, random);
    return join(first, second, stepsLeft, random, onResult.andThen(this::addIfNew));
  }

  /** A join often gives back one of its two chips, whose copies would fill the pool. */
  private void addIfNew(VerifiedChip result) {
    if (!joined.has(result::resembles)) {
      joined.add(result);
    }
  }

  private VerifiedChip pickChip(ElitePool<VerifiedChip> others, SplittableRandom random) {
    return others.isEmpty() || random.nextInt(3) > 0
        ? randomBestOfItsK(random)
        : others.peek(random);
  }

  /** Picks by the Boltzmann distribution of the logarithm of the merit, through Gumbel noise. */
  private VerifiedChip randomBestOfItsK(SplittableRandom random) {
    VerifiedChip picked = null;
    double highest = Double.NEGATIVE_INFINITY;
    for (VerifiedChip chip : bestByK.values()) {
      double gumbel = -StrictMath.log(Metropolis.allowedRise(random.nextInt()));
      double key = StrictMath.log(penalisedMerit(chip)) + SELECTION_TEMPERATURE * gumbel;
      picked = key > highest ? chip : picked;
      highest = Math.max(highest, key);
    }
    return Objects.requireNonNull(picked);
  }

  private SearchJob improve(
      VerifiedChip chip, long stepsLeft, SplittableRandom random, Consumer<VerifiedChip> onResult) {
    ChipGoal jobGoal = chip.fits(goal) && random.nextBoolean() ? goal : looseGoal;
    return WindowAnnealer.improve(jobGoal, grid, chip, stepsLeft, random, onResult);
  }

  private SearchJob join(
      VerifiedChip first,
      VerifiedChip second,
      long stepsLeft,
      SplittableRandom random,
      Consumer<VerifiedChip> onResult) {
    // Turning both runs the seam down the chips. On a fixed die the first must stay where it is.
    boolean turned = !grid.isFixed() && random.nextInt(4) == 0;
    long[] top = grid.isFixed() ? first.cells : grid.randomlyOriented(first.cells, turned, random);
    long[] bottom = grid.randomlyOriented(second.cells, turned, random);
    ChipGoal jobGoal = random.nextBoolean() ? goal : looseGoal;
    int most = Math.min(jobGoal.maxQubits(), CellSets.count(grid.allowed()));
    int mostChecks = Math.max(1, most - most * first.logicals / first.qubits);
    long steps = Math.min(stepsLeft, 2 * WindowAnnealer.improvementSteps(goal));
    SplittableRandom own = random.split();
    return SearchJob.of(
        steps,
        () -> {
          JoinedChip both = JoinedChip.of(goal, top, bottom, mostChecks, own);
          long[] cells = CellSets.both(grid.allowed(), both.cells());
          return new WindowAnnealer(jobGoal, grid, steps, own).repairSeam(cells, both.seam());
        },
        onResult);
  }
}
