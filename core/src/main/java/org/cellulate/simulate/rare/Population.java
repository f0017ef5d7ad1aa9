package org.cellulate.simulate.rare;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.cellulate.internal.support.IntList;
import org.jspecify.annotations.Nullable;

/**
 * One unbiased estimate of a failure rate, from walkers that share nothing with any other's.
 *
 * <p><b>Splitting.</b> Failures are sampled at the top of a schedule. On each level they walk, and
 * the mean of their likelihood ratios gives the rate on the next. They are then resampled, by those
 * ratios, from all the states that they passed: waste-free sequential Monte Carlo. Where shots have
 * many faults, {@link Thinning} stands in for the ratios.
 *
 * <p><b>Importance sampling.</b> A failure that is rare at the top may never be met, though it
 * causes most of the true rate. So shots are also drawn by the {@link ImportanceSampler}. A failure
 * that it makes g times likelier is counted by it with the weight g² / (g² + c²), and by the
 * walkers with the rest. Each thus counts what it finds more often, and the sum is unbiased for any
 * c.
 */
final class Population {
  private static final int TARGETED_PER_MOVE = 2;

  /**
   * Importance sampling counts a failure unless a walker is this many times as likely to be at it.
   */
  private static final int LEAST_REACH = 400;

  private static final int STEPS_PER_LOOK = 4;

  /**
   * For so many walkers, one failure from importance sampling is walked, to see if it stays near.
   */
  private static final int WALKERS_PER_PROBE = 4;

  /**
   * What a population found. The last four are parts of the true rate.
   *
   * @param topRate the rate at the highest level
   * @param far what the walkers count
   * @param near what importance sampling counts
   * @param nearByWalkers the walkers' own estimate of {@code near}
   * @param staying the part of {@code near} that is still near after a walk, and whose target is
   *     not one of many. The rest shows that there are similar failures which only walkers can
   *     count
   */
  record Outcome(
      int walkers,
      long work,
      double topRate,
      double far,
      double near,
      double nearByWalkers,
      double staying) {
    double rate() {
      return far + near;
    }

    /** Returns the rate as the walkers alone see it. */
    double byWalkers() {
      return far + nearByWalkers;
    }
  }

  /** Keeps one of the failures that it is offered, each with a chance in step with its weight. */
  private final class Choice {
    double total;
    @Nullable Failure chosen;

    boolean wants(double weight) {
      total += weight;
      return weight > 0 && worker.random.nextDouble() * total <= weight;
    }
  }

  private final NoiseSchedule schedule;
  private final ImportanceSampler importance;
  private final int steps;

  /** The shots of importance sampling for each walker. */
  private final int targetedShots;

  private final Worker worker;
  private final Walker walker;
  private final ToDoubleFunction<IntList> gain;

  /** The c above. */
  private final double balance;

  private @Nullable Failure example;

  /** The {@code guess} at the rate bears only on how the two methods share the counting. */
  Population(
      NoiseSchedule schedule,
      MoveBudget budget,
      ImportanceSampler importance,
      double guess,
      Worker worker) {
    this.schedule = schedule;
    this.importance = importance;
    steps = budget.steps();
    targetedShots = TARGETED_PER_MOVE * budget.moves();
    this.worker = worker;
    walker = budget.walkers().apply(worker);
    gain = importance.gain();
    balance = 1 / Math.max(Double.MIN_NORMAL, guess * Math.max(LEAST_REACH, targetedShots));
  }

  /** Runs two walkers or more. */
  Outcome run(int size) {
    List<Failure> failures = new ArrayList<>();
    IntList faults = new IntList();
    worker.level.moveTo(schedule.scaling(), schedule.heights()[0]);
    long shots = 0;
    for (; failures.size() < size; shots++) {
      double loss = worker.shoot(faults);
      if (loss > 0) {
        failures.add(new Failure(faults.toArray(), loss));
      }
    }
    // Sampling stopped at a failure, so this is the unbiased ratio.
    double topRate = (size - 1.0) / (shots - 1);
    double rate = topRate;
    for (int level = 0; level < schedule.bottom(); level++) {
      rate *= descend(level, failures);
      worker.level.moveTo(schedule.scaling(), schedule.heights()[level + 1]);
    }
    double far = 0;
    double nearByWalkers = 0;
    int looks = steps / STEPS_PER_LOOK;
    for (Failure failure : failures) {
      walker.startAt(failure);
      for (int look = 0; look < looks; look++) {
        double near = nearnessAfter(STEPS_PER_LOOK);
        far += rate * walker.loss() * (1 - near) / looks / size;
        nearByWalkers += rate * walker.loss() * near / looks / size;
      }
    }
    example = walker.snapshot();
    double near = 0;
    double staying = 0;
    int probes = importance.isEmpty() ? 0 : Math.max(1, size / WALKERS_PER_PROBE);
    for (int probe = 0; probe < probes; probe++) {
      Choice drawn = sampleTargets(WALKERS_PER_PROBE * targetedShots);
      near += drawn.total / probes;
      if (drawn.chosen != null) {
        walker.startAt(drawn.chosen);
        staying += drawn.total / probes * nearnessAfter(WALKERS_PER_PROBE * steps);
      }
    }
    return new Outcome(size, worker.work, topRate, far, near, nearByWalkers, staying);
  }

  /** Returns a failure that a walker reached at the true noise, once the population has run. */
  Failure example() {
    return Objects.requireNonNull(example);
  }

  /** Replaces the failures by those of the next level, and returns the ratio of the two rates. */
  private double descend(int level, List<Failure> failures) {
    List<Choice> paths = new ArrayList<>();
    double total = 0;
    for (Failure failure : failures) {
      walker.startAt(failure);
      Choice path = schedule.thinned().get(level) ? walkAndThin(level) : walkAndWeigh(level);
      paths.add(path);
      total += path.total;
    }
    // Systematic resampling: evenly spaced marks, on a line of the paths' weights.
    double spacing = total / paths.size();
    double mark = worker.random.nextDouble() * spacing;
    for (int i = 0, path = 0; i < paths.size(); i++, mark += spacing) {
      while (mark >= paths.get(path).total && path + 1 < paths.size()) {
        mark -= paths.get(path++).total;
      }
      failures.set(i, Objects.requireNonNullElse(paths.get(path).chosen, failures.get(i)));
    }
    return spacing;
  }

  private Choice walkAndWeigh(int level) {
    Choice path = new Choice();
    for (int step = 0; step < steps; step++) {
      walker.step();
      if (path.wants(Math.exp(schedule.logRatio(level, walker.faults())) / steps)) {
        path.chosen = walker.snapshot();
      }
    }
    return path;
  }

  private Choice walkAndThin(int level) {
    double[] heights = schedule.heights();
    Thinning thinning =
        new Thinning(schedule.scaling(), heights[level], heights[level + 1], worker);
    Choice path = new Choice();
    int looks = steps / STEPS_PER_LOOK;
    for (int look = 0; look < looks; look++) {
      walker.walk(STEPS_PER_LOOK);
      if (thinning.survives(walker.faults()) && path.wants((double) thinning.weight() / looks)) {
        path.chosen = thinning.survivor();
      }
    }
    return path;
  }

  private double nearnessAfter(int walk) {
    walker.walk(walk);
    return nearness(gain.applyAsDouble(walker.faults()));
  }

  /**
   * Returns the weight with which importance sampling counts a failure that it makes so much
   * likelier.
   */
  private double nearness(double likelier) {
    return 1 / (1 + Math.pow(balance / likelier, 2));
  }

  private Choice sampleTargets(int shots) {
    Choice drawn = new Choice();
    IntList faults = new IntList();
    for (int shot = 0; shot < shots; shot++) {
      int target = importance.choose(worker.random);
      double loss = importance.shoot(target, worker, faults);
      double likelier = loss > 0 ? gain.applyAsDouble(faults) : 1;
      if (drawn.wants(loss * nearness(likelier) / likelier / shots)) {
        drawn.chosen = importance.isOneOfMany(target) ? null : new Failure(faults.toArray(), loss);
      }
    }
    return drawn;
  }
}
