package org.cellulate.simulate.rare;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.cellulate.internal.support.IntList;
import org.jspecify.annotations.Nullable;

/**
 * One unbiased estimate of a failure rate, from chains that share nothing with any other run's. It
 * costs about chains × levels × steps decodings.
 *
 * <p><b>Splitting.</b> Failures are sampled at the top of a schedule. On each level a chain starts
 * from each, and the mean likelihood ratio of their states is the ratio of the next level's rate to
 * this one's. Bravyi and Vargo use Bennett's two-sided estimate of that ratio. This one-sided mean
 * is unbiased however short the chains are, since the failures are then resampled by those ratios,
 * from all the states that were passed: waste-free sequential Monte Carlo (Dau and Chopin,
 * arXiv:2011.02328). Where shots have many faults, {@link PoissonThinning} stands in for the
 * ratios.
 *
 * <p><b>Importance sampling.</b> A failure that is rare at the top may never be met, though it
 * causes most of the true rate. So shots are also drawn by the {@link ImportanceSampler}. A failure
 * that it makes g times likelier is counted by it with the <em>importance weight</em> g² / (g² +
 * c²), and by the chains with the rest. Each thus counts what it finds more often, and the sum is
 * unbiased for any c.
 */
final class SplittingRun {
  /** The shots of importance sampling, for each move that a chain makes on one level. */
  private static final int TARGETED_PER_MOVE = 2;

  /**
   * Importance sampling counts a failure unless a chain is this many times as likely to be at it.
   */
  private static final int LEAST_PREFERENCE = 400;

  private static final int STEPS_PER_OBSERVATION = 4;

  /**
   * A <em>probe</em> starts a chain at a failure from importance sampling, to see whether it leaves
   * the failures that are drawn that way. There is one for so many chains.
   */
  private static final int CHAINS_PER_PROBE = 4;

  /**
   * What a run found. The last six are parts of the true rate.
   *
   * @param topRate the rate at the top level
   * @param splittingPart what the chains count
   * @param importancePart what importance sampling counts
   * @param importancePartByChains the chains' own estimate of {@code importancePart}
   * @param closedPart the part of {@code importancePart} that a probe does not leave, and whose
   *     target is not one of many. The rest shows that there are similar failures which only chains
   *     can count
   * @param excludedPart the part of the whole rate whose failures do not {@link JobContext#counts
   *     count}
   * @param observableParts for each observable, the part whose failures count and get it wrong
   */
  record Outcome(
      int chains,
      long work,
      double topRate,
      double splittingPart,
      double importancePart,
      double importancePartByChains,
      double closedPart,
      double excludedPart,
      double[] observableParts)
      implements Serializable {
    /** Returns a run of one chain, whose rate has no other parts. */
    static Outcome of(double rate, double[] observableParts, long work) {
      return new Outcome(1, work, rate, rate, 0, 0, 0, 0, observableParts);
    }

    double rate() {
      return splittingPart + importancePart;
    }

    /** Returns the rate as the chains alone see it. */
    double rateByChains() {
      return splittingPart + importancePartByChains;
    }
  }

  /**
   * Weighted reservoir sampling: keeps one of the failures that it is offered, each with a chance
   * in step with its weight.
   */
  private final class Reservoir {
    double total;
    @Nullable Failure chosen;

    /** Says whether a failure of this weight should replace the chosen one. */
    boolean offer(double weight) {
      total += weight;
      return weight > 0 && context.random.nextDouble() * total <= weight;
    }
  }

  private final NoiseSchedule schedule;
  private final ImportanceSampler importance;
  private final int steps;

  /** The shots of importance sampling for each chain. */
  private final int targetedShots;

  private final JobContext context;
  private final MetropolisChain chain;
  private final ToDoubleFunction<IntList> likelihoodRatio;

  /** The c above: the likelihood ratio at which the two methods count a failure equally. */
  private final double crossover;

  private @Nullable Failure example;
  private double excludedPart;
  private double[] observableParts = {};

  /** The {@code guess} at the rate bears only on how the two methods share the counting. */
  SplittingRun(
      NoiseSchedule schedule,
      MoveBudget budget,
      ImportanceSampler importance,
      double guess,
      JobContext context) {
    this.schedule = schedule;
    this.importance = importance;
    steps = budget.moves();
    targetedShots = TARGETED_PER_MOVE * budget.moves();
    this.context = context;
    chain = budget.chain(context);
    likelihoodRatio = importance.likelihoodRatio();
    crossover = 1 / Math.max(Double.MIN_NORMAL, guess * Math.max(LEAST_PREFERENCE, targetedShots));
  }

  /** Runs two chains or more. */
  Outcome run(int size) {
    List<Failure> failures = new ArrayList<>();
    IntList faults = new IntList();
    context.level.moveTo(schedule.scaling(), schedule.logScales()[0]);
    long shots = 0;
    for (; failures.size() < size; shots++) {
      double failureChance = context.drawShot(faults);
      if (failureChance > 0) {
        failures.add(new Failure(faults.toArray(), failureChance));
      }
    }
    // Sampling stopped at a failure, so this is the unbiased ratio.
    double topRate = (size - 1.0) / (shots - 1);
    double rate = topRate;
    for (int level = 0; level < schedule.bottom(); level++) {
      rate *= descend(level, failures);
      context.level.moveTo(schedule.scaling(), schedule.logScales()[level + 1]);
    }
    excludedPart = 0;
    observableParts = new double[context.observables];
    double splittingPart = 0;
    double importancePartByChains = 0;
    int observations = steps / STEPS_PER_OBSERVATION;
    for (Failure failure : failures) {
      chain.startAt(failure);
      for (int observation = 0; observation < observations; observation++) {
        double weight = importanceWeightAfter(STEPS_PER_OBSERVATION);
        double part = rate * chain.failureChance() * (1 - weight) / observations / size;
        splittingPart += part;
        classify(chain.faults(), part);
        importancePartByChains += rate * chain.failureChance() * weight / observations / size;
      }
    }
    example = chain.snapshot();
    double importancePart = 0;
    double closedPart = 0;
    int probes = importance.isEmpty() ? 0 : Math.max(1, size / CHAINS_PER_PROBE);
    for (int probe = 0; probe < probes; probe++) {
      Reservoir drawn = sampleTargets(CHAINS_PER_PROBE * targetedShots, probes);
      importancePart += drawn.total / probes;
      if (drawn.chosen != null) {
        chain.startAt(drawn.chosen);
        closedPart += drawn.total / probes * importanceWeightAfter(CHAINS_PER_PROBE * steps);
      }
    }
    return new Outcome(
        size,
        context.work,
        topRate,
        splittingPart,
        importancePart,
        importancePartByChains,
        closedPart,
        excludedPart,
        observableParts);
  }

  private void classify(IntList failure, double part) {
    if (context.counts(failure)) {
      context.addToObservables(failure, part, observableParts);
    } else {
      excludedPart += part;
    }
  }

  /** Returns a failure that a chain reached at the true noise, once {@link #run} has ended. */
  Failure example() {
    return Objects.requireNonNull(example);
  }

  /** Replaces the failures by those of the next level, and returns the ratio of the two rates. */
  private double descend(int level, List<Failure> failures) {
    List<Reservoir> paths = new ArrayList<>();
    double total = 0;
    for (Failure failure : failures) {
      chain.startAt(failure);
      Reservoir path =
          schedule.thinned().get(level) ? advanceAndThin(level) : advanceAndWeigh(level);
      paths.add(path);
      total += path.total;
    }
    // Systematic resampling: evenly spaced marks, on a line of the paths' weights.
    double spacing = total / paths.size();
    double mark = context.random.nextDouble() * spacing;
    for (int i = 0, path = 0; i < paths.size(); i++, mark += spacing) {
      while (mark >= paths.get(path).total && path + 1 < paths.size()) {
        mark -= paths.get(path++).total;
      }
      failures.set(i, Objects.requireNonNullElse(paths.get(path).chosen, failures.get(i)));
    }
    return spacing;
  }

  private Reservoir advanceAndWeigh(int level) {
    Reservoir path = new Reservoir();
    for (int step = 0; step < steps; step++) {
      chain.step();
      if (path.offer(Math.exp(schedule.logRatio(level, chain.faults())) / steps)) {
        path.chosen = chain.snapshot();
      }
    }
    return path;
  }

  private Reservoir advanceAndThin(int level) {
    double[] logScales = schedule.logScales();
    PoissonThinning thinning =
        new PoissonThinning(schedule.scaling(), logScales[level], logScales[level + 1], context);
    Reservoir path = new Reservoir();
    int observations = steps / STEPS_PER_OBSERVATION;
    for (int observation = 0; observation < observations; observation++) {
      chain.advance(STEPS_PER_OBSERVATION);
      if (thinning.stillFails(chain.faults())
          && path.offer((double) thinning.weight() / observations)) {
        path.chosen = thinning.thinned();
      }
    }
    return path;
  }

  private double importanceWeightAfter(int count) {
    chain.advance(count);
    return importanceWeight(likelihoodRatio.applyAsDouble(chain.faults()));
  }

  /**
   * Returns the weight with which importance sampling counts a failure of this likelihood ratio.
   */
  private double importanceWeight(double ratio) {
    return 1 / (1 + Math.pow(crossover / ratio, 2));
  }

  private Reservoir sampleTargets(int shots, int probes) {
    Reservoir drawn = new Reservoir();
    IntList faults = new IntList();
    for (int shot = 0; shot < shots; shot++) {
      int target = importance.choose(context.random);
      double failureChance = importance.drawShot(target, context, faults);
      double ratio = failureChance > 0 ? likelihoodRatio.applyAsDouble(faults) : 1;
      double part = failureChance * importanceWeight(ratio) / ratio / shots;
      if (part > 0) {
        classify(faults, part / probes);
      }
      if (drawn.offer(part)) {
        drawn.chosen =
            importance.isOneOfMany(target) ? null : new Failure(faults.toArray(), failureChance);
      }
    }
    return drawn;
  }
}
