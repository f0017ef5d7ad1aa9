package org.cellulate.simulate.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import org.cellulate.simulate.sampling.FaultSpace;
import org.jspecify.annotations.Nullable;

/**
 * Runs populations in batches that grow, so that a short run ends some and a long one has large
 * ones. Between batches it searches for failures that they would miss, and if it finds any that
 * matter, begins again with a scaling of the noise that suits those too.
 */
final class Splitting {
  private static final int BATCH = 8;
  private static final int FIRST_SIZE = 4;
  private static final int LARGEST_SIZE = 256;
  private static final double GROWTH = 1.4;
  private static final int LARGEST_BATCH = 4096;

  /** A failure at the highest noise may take as long as a walk down this many levels. */
  private static final int LEVELS_FOR_THE_TOP = 4;

  private static final int PILOT_SHOTS = 1024;

  /** Corridors pay only where a failure needs this many faults, amid several times as many. */
  private static final int LONG_CORE = 8;

  private static final int BYSTANDERS = 4;

  /** They must also cut the work to this share of a whole shot for each move. */
  private static final double WORTHWHILE = 0.7;

  /** The logicals misjudge the core if failures at the highest noise need this many times more. */
  private static final double MISJUDGED = 2.5;

  /** A share of the rate for which a poor estimate will do. */
  private static final double SLIGHT = 0.003;

  private static final int MOST_EXAMPLES = 32;

  private record Plan(NoiseSchedule schedule, MoveBudget budget) {}

  private record Result(Population.Outcome outcome, Failure example) {}

  private final double[] means;
  private final SeededJobRunner jobs;
  private final Neighbours neighbours;
  private final List<ImportanceSampler.Target> logicals;
  private final ImportanceSampler roundLogicals;
  private final Corridors corridors;
  private final KnownFailures known;
  private final FaultClasses classes;
  private final MissedFailures missed;
  private final NoiseScaling uniform;

  /** Where the first populations ended. */
  private final List<Failure> examples = new ArrayList<>();

  /** About how many faults the likeliest failure has. */
  private final double core;

  private ImportanceSampler importance;
  private NoiseScaling scaling;
  private boolean tempered;
  private boolean needsPlan = true;
  private @Nullable Plan plan;
  private @Nullable Undersampling undersampling;
  private PooledRate pooled = new PooledRate(false);

  /** The rate that the walkers found under uniform scaling. */
  private double uniformRate;

  /** How many faults the failures at its top needed. */
  private double uniformNeeded;

  private double pilotRate;
  private double walkers;
  private double earlierLimit;

  Splitting(FaultSpace space, NoiseScaling uniform, SeededJobRunner jobs, long seed) {
    this.jobs = jobs;
    means = space.means();
    SplittableRandom random = new SplittableRandom(seed);
    neighbours = new Neighbours(space);
    List<LightLogicals.Candidate> light = LightLogicals.of(space, random);
    logicals = light.stream().map(each -> ImportanceSampler.logical(space, each, random)).toList();
    roundLogicals = new ImportanceSampler(means, logicals, List.of());
    importance = roundLogicals;
    core = light.isEmpty() ? 1 : Math.ceil(space.share() * light.get(0).faults().length);
    boolean large = core >= LONG_CORE && Arrays.stream(means).sum() >= BYSTANDERS * core;
    corridors = new Corridors(large ? light : List.of(), neighbours, means);
    known = new KnownFailures(means);
    Random order = new Random(random.nextLong());
    classes = new FaultClasses(means, neighbours, order);
    FailureSearch search = new FailureSearch(means, neighbours, classes, jobs, known, order);
    this.uniform = uniform;
    missed = new MissedFailures(known, search, jobs, uniform);
    scaling = uniform;
  }

  /** Returns what the populations of the present scaling say. */
  PooledRate pooled() {
    return pooled;
  }

  /** Returns the exact chance of the failures that are known. */
  double lowerBound() {
    return known.lowerBound();
  }

  /** Returns the highest lower limit on the rate from any scaling but the present one, or 0. */
  double earlierLimit() {
    return earlierLimit;
  }

  /** Says whether no scaling is left that finds failures. */
  boolean isStuck() {
    return plan == null && !needsPlan;
  }

  /** Finds the levels for a new scaling if there is one, and otherwise runs a batch. */
  void advance() {
    if (needsPlan) {
      findPlan();
    } else {
      Plan way = Objects.requireNonNull(plan);
      runBatch(way);
      coverMissedFailures(way.schedule);
    }
    // The last scaling goes on even so, as more walkers may yet find what was missed.
    if (!tempered && (isStuck() || pooled.keepsMissingFailures())) {
      tempered = true;
      restart(NoiseScaling.tempering(means), /* strict= */ plan != null);
    }
  }

  private void runBatch(Plan way) {
    int size = (int) Math.min(LARGEST_SIZE, walkers / BATCH);
    double guess = pooled.populations() == 0 ? pilotRate : pooled.mean();
    jobs.run(
        (int) Math.min(LARGEST_BATCH, Math.floor(walkers / size / BATCH) * BATCH),
        worker -> {
          Population population =
              new Population(way.schedule, way.budget, importance, guess, worker);
          Population.Outcome outcome = population.run(size);
          return new Result(
              outcome, new FailureBuilder(means, neighbours, worker).shrink(population.example()));
        },
        result -> {
          pooled.add(result.outcome);
          keep(result.example);
        });
    walkers *= GROWTH;
  }

  /** Begins again if failures are found that the populations of this schedule would miss. */
  private void coverMissedFailures(NoiseSchedule schedule) {
    double top = schedule.top();
    if (scaling.equals(uniform) && top > 0 && pooled.populations() > 0) {
      uniformRate = pooled.meanByWalkers();
      uniformNeeded = schedule.needed();
      // Too high an order would hide the ordinary failures. None is above the top's fault count.
      double order = Math.min(uniformNeeded, pooled.logRatio() / top);
      undersampling =
          new Undersampling(
              means,
              classes,
              top,
              order,
              List.copyOf(examples),
              roundLogicals.drawsOften(pooled.mean()));
    }
    if (undersampling != null && missed.update(undersampling, pooled.mean())) {
      importance = new ImportanceSampler(means, logicals, missed.targets());
      restart(tempered ? scaling : missed.scaling(), /* strict= */ tempered);
    }
  }

  private void keep(Failure example) {
    if (example.faults().length > 0) {
      known.add(example);
      if (examples.size() < MOST_EXAMPLES) {
        examples.add(example);
      }
    }
  }

  private void restart(NoiseScaling next, boolean strict) {
    earlierLimit = Math.max(earlierLimit, pooled.lowerLimit());
    pooled = new PooledRate(strict);
    scaling = next;
    needsPlan = true;
  }

  private void findPlan() {
    jobs.run(
        1,
        worker -> {
          worker.level.moveTo(scaling, 0);
          pilotRate = importance.rate(worker, PILOT_SHOTS);
          return planAlongCorridors(worker).or(() -> plainPlan(worker));
        },
        found -> {
          plan = found.orElse(null);
          needsPlan = false;
          walkers = BATCH * FIRST_SIZE;
        });
  }

  /**
   * The likeliest logical may be a short one, while the walkers' failures have many more faults. If
   * those count for anything, the moves and levels must suit them.
   */
  private Optional<Plan> plainPlan(Worker worker) {
    Optional<Plan> first = plan(MoveBudget.plain(neighbours, core), core, worker);
    double needed = first.map(way -> way.schedule.needed()).orElse(core);
    if (uniformRate > SLIGHT * pilotRate) {
      needed = Math.max(needed, uniformNeeded);
    }
    return needed < MISJUDGED * core
        ? first
        : plan(MoveBudget.brief(neighbours, needed), needed, worker).or(() -> first);
  }

  private Optional<Plan> planAlongCorridors(Worker worker) {
    if (corridors.isEmpty()) {
      return Optional.empty();
    }
    return plan(MoveBudget.along(corridors, neighbours, core), core, worker)
        .filter(found -> savesWork(found, worker));
  }

  /** Runs one population. Corridors that hold few of its failures save little. */
  private boolean savesWork(Plan way, Worker worker) {
    long before = worker.work;
    new Population(way.schedule, way.budget, importance, pilotRate, worker).run(FIRST_SIZE);
    double plain = FIRST_SIZE * way.budget.moves() * Arrays.stream(way.schedule.totals()).sum();
    return worker.work - before < WORTHWHILE * plain;
  }

  private Optional<Plan> plan(MoveBudget budget, double needed, Worker worker) {
    FailureBuilder builder = new FailureBuilder(means, neighbours, worker);
    return NoiseSchedule.find(scaling, needed, LEVELS_FOR_THE_TOP * budget.steps(), builder, worker)
        .map(schedule -> new Plan(schedule, budget));
  }
}
