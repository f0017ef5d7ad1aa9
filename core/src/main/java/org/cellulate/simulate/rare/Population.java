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
 * <p><b>Splitting.</b> Failures are sampled at the top of a ladder. On each rung they walk, and the
 * mean of their likelihood ratios gives the rate on the next. They go down as a sample, by those
 * ratios, of all the places that they passed: waste-free sequential Monte Carlo. Where shots have
 * many faults, {@link Thinning} stands in for the ratios.
 *
 * <p><b>Planting.</b> A failure that is rare at the top may never be met, though it rules the
 * bottom. So shots are also drawn round the light logicals. A failure that planting makes g times
 * likelier is counted by planting with the weight g² / (g² + c²), and by the walkers with the rest,
 * so each counts what it finds more often, and the sum is unbiased for any c.
 */
final class Population {
  private static final int PLANTED_PER_MOVE = 2;

  /** Planting counts a failure unless a walker is this many times as likely to be at it. */
  private static final int LEAST_REACH = 400;

  private static final int STEPS_PER_LOOK = 4;
  private static final int WALKERS_PER_SCOUT = 4;

  /**
   * What a population found. All but the first two are parts of the failure rate.
   *
   * @param far what the walkers count
   * @param near what planting counts
   * @param nearByWalkers the walkers' own estimate of {@code near}
   * @param staying the part of {@code near} that has no kin beyond the reach of planting, so far as
   *     the list of logicals and a walk from its failures can tell
   */
  record Outcome(
      int walkers, long work, double far, double near, double nearByWalkers, double staying) {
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
    Walker.@Nullable Failure chosen;

    boolean wants(double weight) {
      total += weight;
      return weight > 0 && trials.random.nextDouble() * total <= weight;
    }
  }

  private final Ladder ladder;
  private final Planting planting;
  private final int steps;

  /** The planted shots for each walker. */
  private final int plantings;

  private final Trials trials;
  private final Walker walker;
  private final ToDoubleFunction<IntList> gain;

  /** The c above. */
  private final double balance;

  /** The {@code guess} at the rate bears only on how the two methods share the counting. */
  Population(Ladder ladder, Gait gait, Planting planting, double guess, Trials trials) {
    this.ladder = ladder;
    this.planting = planting;
    steps = gait.steps();
    plantings = PLANTED_PER_MOVE * gait.moves();
    this.trials = trials;
    walker = gait.walkers().apply(trials);
    gain = planting.gain();
    balance = 1 / Math.max(Double.MIN_NORMAL, guess * Math.max(LEAST_REACH, plantings));
  }

  /** Runs two walkers or more. */
  Outcome run(int size) {
    List<Walker.Failure> failures = new ArrayList<>();
    IntList faults = new IntList();
    trials.rung.moveTo(ladder.boost(), ladder.heights()[0]);
    long shots = 0;
    for (; failures.size() < size; shots++) {
      double loss = trials.shoot(faults);
      if (loss > 0) {
        failures.add(new Walker.Failure(faults.toArray(), loss));
      }
    }
    // Sampling stopped at a failure, so this is the unbiased ratio.
    double rate = (size - 1.0) / (shots - 1);
    for (int rung = 0; rung < ladder.bottom(); rung++) {
      rate *= descend(rung, failures);
      trials.rung.moveTo(ladder.boost(), ladder.heights()[rung + 1]);
    }
    double far = 0;
    double nearByWalkers = 0;
    int looks = steps / STEPS_PER_LOOK;
    for (Walker.Failure failure : failures) {
      walker.startAt(failure);
      for (int look = 0; look < looks; look++) {
        double near = nearnessAfter(STEPS_PER_LOOK);
        far += rate * walker.loss() * (1 - near) / looks / size;
        nearByWalkers += rate * walker.loss() * near / looks / size;
      }
    }
    double near = 0;
    double staying = 0;
    int scouts = planting.isEmpty() ? 0 : Math.max(1, size / WALKERS_PER_SCOUT);
    for (int scout = 0; scout < scouts; scout++) {
      Choice planted = plant(WALKERS_PER_SCOUT * plantings);
      near += planted.total / scouts;
      if (planted.chosen != null) {
        walker.startAt(planted.chosen);
        staying += planted.total / scouts * nearnessAfter(WALKERS_PER_SCOUT * steps);
      }
    }
    return new Outcome(size, trials.work, far, near, nearByWalkers, staying);
  }

  /** Replaces the failures by those of the next rung, and returns the ratio of the two rates. */
  private double descend(int rung, List<Walker.Failure> failures) {
    List<Choice> paths = new ArrayList<>();
    double total = 0;
    for (Walker.Failure failure : failures) {
      walker.startAt(failure);
      Choice path = rung < ladder.thinned() ? walkAndThin(rung) : walkAndWeigh(rung);
      paths.add(path);
      total += path.total;
    }
    // Systematic resampling: evenly spaced marks, on a line of the paths' weights.
    double spacing = total / paths.size();
    double mark = trials.random.nextDouble() * spacing;
    for (int i = 0, path = 0; i < paths.size(); i++, mark += spacing) {
      while (mark >= paths.get(path).total && path + 1 < paths.size()) {
        mark -= paths.get(path++).total;
      }
      failures.set(i, Objects.requireNonNullElse(paths.get(path).chosen, failures.get(i)));
    }
    return spacing;
  }

  private Choice walkAndWeigh(int rung) {
    Choice path = new Choice();
    for (int step = 0; step < steps; step++) {
      walker.step();
      if (path.wants(Math.exp(ladder.logRatio(rung, walker.faults())) / steps)) {
        path.chosen = walker.snapshot();
      }
    }
    return path;
  }

  private Choice walkAndThin(int rung) {
    double[] heights = ladder.heights();
    Thinning thinning = new Thinning(ladder.boost(), heights[rung], heights[rung + 1], trials);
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

  /** Returns the weight with which planting counts a failure that it makes so much likelier. */
  private double nearness(double likelier) {
    return 1 / (1 + Math.pow(balance / likelier, 2));
  }

  private Choice plant(int shots) {
    Choice planted = new Choice();
    IntList faults = new IntList();
    for (int shot = 0; shot < shots; shot++) {
      int logical = planting.choose(trials.random);
      double loss = planting.shoot(logical, trials, faults);
      double likelier = loss > 0 ? gain.applyAsDouble(faults) : 1;
      if (planted.wants(loss * nearness(likelier) / likelier / shots)) {
        planted.chosen =
            planting.isOneOfMany(logical) ? null : new Walker.Failure(faults.toArray(), loss);
      }
    }
    return planted;
  }
}
