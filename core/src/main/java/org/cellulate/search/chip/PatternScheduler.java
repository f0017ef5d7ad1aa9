package org.cellulate.search.chip;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.cellulate.search.common.ElitePool;
import org.cellulate.search.common.SearchJob;

/**
 * Schedules the anneals of tiles and strips, and keeps the best of each for chips to be cut from.
 */
final class PatternScheduler {
  private static final int SWEEPS = 600;

  private final ChipGoal goal;
  private final SplittableRandom random;
  private final int qubits;
  private final int widest;
  final ElitePool<PeriodicPattern> tiles;
  final ElitePool<PeriodicPattern> strips;
  private double lengthFactor = 1;

  /** Serves chips of about {@code qubits}, and no more than {@code widest} cells across. */
  PatternScheduler(ChipGoal goal, int qubits, int widest, SplittableRandom random) {
    this.goal = goal;
    this.random = random;
    this.qubits = qubits;
    this.widest = widest;
    tiles = new ElitePool<>(12, 0.02, pattern -> pattern.expectedMerit(qubits));
    strips = new ElitePool<>(12, 0.02, pattern -> pattern.expectedMerit(qubits));
  }

  /** Makes later anneals so many times as long as the first. */
  void beginRound(double lengthFactor) {
    this.lengthFactor = lengthFactor;
  }

  /** Copies of the best pattern serve the first round. Later ones need something else to try. */
  private void add(ElitePool<PeriodicPattern> pool, PeriodicPattern pattern) {
    if (lengthFactor == 1 || !pool.has(pattern::resembles)) {
      pool.add(pattern);
    }
  }

  /** Returns a job that anneals a tile on a random torus that holds a few logical qubits. */
  SearchJob tile(long stepsLeft) {
    int reach = 2 * goal.largerDistance();
    while (true) {
      int period = period();
      int rows = random.nextInt(-reach / 2, reach / 2 + 1);
      int columns = withParity(random.nextInt(goal.largerDistance() - 1, reach + 1), rows);
      PeriodVectors periods = new PeriodVectors(period, shift(period), rows, columns, true);
      if (periods.area() >= goal.patchQubits() && periods.area() <= 3 * goal.patchQubits() + 8) {
        return job(periods, (row, column) -> true, found -> add(tiles, found), stepsLeft);
      }
    }
  }

  /**
   * Returns a job that anneals a strip: from solid checks, from a good tile, or from a good strip
   * made wider or narrower.
   */
  SearchJob strip(long stepsLeft) {
    int kind = random.nextInt(10);
    if (kind < 2 && !tiles.isEmpty()) {
      PeriodicPattern tile = tiles.pick(random).best();
      int down = random.nextInt(Long.SIZE);
      int right = withParity(random.nextInt(Long.SIZE), down);
      PeriodVectors periods =
          PeriodVectors.strip(tile.periods().downRows(), tile.periods().downColumns(), width());
      return job(
          periods,
          (r, c) -> tile.isOn(r + down, c + right),
          found -> add(strips, found),
          stepsLeft);
    }
    if (kind < 4 && !strips.isEmpty()) {
      ElitePool.Entry<PeriodicPattern> line = strips.pick(random);
      PeriodicPattern source = line.best();
      PeriodVectors old = source.periods();
      int right = 2 * random.nextInt(-1, 2);
      int width = Math.max(3, old.acrossColumns() + right + random.nextInt(-2, 4));
      PeriodVectors periods =
          PeriodVectors.strip(old.downRows(), old.downColumns(), Math.min(width, widest));
      return job(
          periods,
          (r, c) -> source.isOn(r, c - right),
          found -> strips.offer(line, found),
          stepsLeft);
    }
    int period = period();
    return job(
        PeriodVectors.strip(period, shift(period), width()),
        (r, c) -> true,
        found -> add(strips, found),
        stepsLeft);
  }

  /** Holes of one type lie a distance apart, so the best periods are that or a little more. */
  private int period() {
    int distance = random.nextBoolean() ? goal.distanceX() : goal.distanceZ();
    return distance + (random.nextInt(5) > 0 ? random.nextInt(2) : random.nextInt(distance + 3));
  }

  private int shift(int period) {
    return period - 2 * random.nextInt(period / 2 + 1);
  }

  private int width() {
    int least = goal.largerDistance() * 3 / 2 + 1;
    int most = Math.max(least, (int) Math.sqrt(qubits));
    double share = random.nextDouble();
    return Math.min(widest, least + (int) (share * Math.sqrt(share) * (most - least + 1)));
  }

  private static int withParity(int value, int other) {
    return value + ((value + other) & 1);
  }

  private SearchJob job(
      PeriodVectors periods,
      CellSets.Rule start,
      Consumer<PeriodicPattern> onResult,
      long stepsLeft) {
    Optional<PeriodicPattern.Frame> frame =
        PeriodicPattern.Frame.of(periods, goal.largerDistance());
    long sweeps = (long) (lengthFactor * SWEEPS);
    long steps = Math.min(stepsLeft, sweeps * periods.area() / (periods.isTile() ? 2 : 1));
    CoolingSchedule schedule =
        CoolingSchedule.random(
            goal, steps, 0.75, periods.area() * 2 / 3, Integer.MAX_VALUE, random);
    SplittableRandom own = random.split();
    return SearchJob.of(
        steps,
        () -> frame.flatMap(f -> PeriodicPattern.anneal(goal, f, start, schedule, own)),
        onResult);
  }
}
