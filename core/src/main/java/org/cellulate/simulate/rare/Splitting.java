package org.cellulate.simulate.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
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

  /** After its first run, the search is kept to this share of the work. */
  private static final double SEARCH_SHARE = 0.02;

  /** Undersampled failures call for a new scaling once they may be this share of the rate. */
  private static final double HARMFUL = 0.05;

  private static final double MILD = 30;
  private static final double MOST_UNKNOWN = 1e4;
  private static final int MOST_TARGETS = 4000;
  private static final int HIGHEST_ORDER = 24;
  private static final int MOST_EXAMPLES = 32;

  private record Plan(NoiseSchedule schedule, MoveBudget budget) {}

  private record Result(Population.Outcome outcome, Failure example) {}

  private final double[] means;
  private final SeededJobRunner jobs;
  private final Neighbours neighbours;
  private final List<ImportanceSampler.Target> logicals;
  private final Corridors corridors;
  private final KnownFailures known;
  private final FaultClasses classes;
  private final FailureSearch search;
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

  /** How many of the known failures the importance sampler and the scaling were made for. */
  private int covered;

  private double pilotRate;
  private double walkers;
  private double earlierLimit;

  Splitting(FaultSpace space, SeededJobRunner jobs, long seed) {
    this.jobs = jobs;
    means = space.means();
    SplittableRandom random = new SplittableRandom(seed);
    neighbours = new Neighbours(space);
    List<LightLogicals.Candidate> light = LightLogicals.of(space, random);
    logicals = light.stream().map(each -> ImportanceSampler.logical(space, each, random)).toList();
    importance = new ImportanceSampler(means, logicals, List.of());
    core = light.isEmpty() ? 1 : Math.ceil(space.share() * light.get(0).faults().length);
    boolean large = core >= LONG_CORE && Arrays.stream(means).sum() >= BYSTANDERS * core;
    corridors = new Corridors(large ? light : List.of(), neighbours, means);
    known = new KnownFailures(means);
    Random order = new Random(random.nextLong());
    classes = new FaultClasses(means, neighbours, order);
    search = new FailureSearch(means, neighbours, classes, jobs, known, order);
    uniform = NoiseScaling.uniform(means);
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

  boolean hasLogicals() {
    return !logicals.isEmpty();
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
      runBatch(Objects.requireNonNull(plan));
    }
    // The last scaling goes on even so, as more walkers may yet find what was missed.
    if (!tempered && (isStuck() || pooled.keepsMissingFailures())) {
      tempered = true;
      restart(NoiseScaling.tempering(means), /* wary= */ plan != null);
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
          known.add(result.example);
          if (examples.size() < MOST_EXAMPLES) {
            examples.add(result.example);
          }
        });
    walkers *= GROWTH;
    double top = way.schedule.top();
    if (scaling.equals(uniform) && top > 0 && pooled.populations() > 0) {
      double order = Math.min(HIGHEST_ORDER, pooled.logRatio() / top);
      undersampling = new Undersampling(means, classes, top, order, List.copyOf(examples));
    }
    if (undersampling != null) {
      coverMissedFailures(undersampling);
    }
  }

  private void coverMissedFailures(Undersampling check) {
    if (search.work() <= SEARCH_SHARE * jobs.work()) {
      search.run(
          new FailureSearch.Goal(
              pooled.mean(),
              (int) Math.ceil(check.order()) + 1,
              failure ->
                  Math.min(1, check.factor(failure, uniform) / (3 * MILD))
                      * known.contribution(failure)));
    }
    if (tempered) {
      return;
    }
    double harm = 0;
    for (Failure failure : known.all().subList(covered, known.all().size())) {
      // The rarer a failure is at the top, the more like it may be unknown.
      double factor = check.factor(failure, scaling);
      double unknown =
          check.isUnusual(failure.faults()[0])
              ? Math.min(MOST_UNKNOWN, Math.max(1, factor / MILD))
              : 1;
      harm += factor > 0 ? known.contribution(failure) * unknown : 0;
    }
    if (harm <= HARMFUL * pooled.mean()) {
      return;
    }
    List<Failure> missed =
        known.all().stream()
            .filter(failure -> check.factor(failure, uniform) > 0)
            .sorted(Comparator.comparingDouble(known::contribution).reversed())
            .toList();
    double leftOut =
        missed.size() > MOST_TARGETS ? known.contribution(missed.get(MOST_TARGETS)) : 0;
    List<ImportanceSampler.Target> targets =
        missed.stream()
            .limit(MOST_TARGETS)
            .map(
                failure -> {
                  double contribution = known.contribution(failure);
                  return ImportanceSampler.failure(
                      failure, contribution, contribution < 10 * leftOut);
                })
            .toList();
    importance = new ImportanceSampler(means, logicals, targets);
    covered = known.all().size();
    restart(check.mend(scaling, missed), /* wary= */ false);
  }

  private void restart(NoiseScaling next, boolean wary) {
    earlierLimit = Math.max(earlierLimit, pooled.lowerLimit());
    pooled = new PooledRate(wary);
    scaling = next;
    needsPlan = true;
  }

  private void findPlan() {
    jobs.run(
        1,
        worker -> {
          worker.level.moveTo(scaling, 0);
          pilotRate = importance.rate(worker, PILOT_SHOTS);
          return planAlongCorridors(worker)
              .or(() -> plan(MoveBudget.plain(neighbours, core), worker));
        },
        found -> {
          plan = found.orElse(null);
          needsPlan = false;
          walkers = BATCH * FIRST_SIZE;
        });
  }

  private Optional<Plan> planAlongCorridors(Worker worker) {
    if (corridors.isEmpty()) {
      return Optional.empty();
    }
    return plan(MoveBudget.along(corridors, neighbours, core), worker)
        .filter(found -> savesWork(found, worker));
  }

  /** Runs one population. Corridors that hold few of its failures save little. */
  private boolean savesWork(Plan way, Worker worker) {
    long before = worker.work;
    new Population(way.schedule, way.budget, importance, pilotRate, worker).run(FIRST_SIZE);
    double plain = FIRST_SIZE * way.budget.moves() * Arrays.stream(way.schedule.totals()).sum();
    return worker.work - before < WORTHWHILE * plain;
  }

  private Optional<Plan> plan(MoveBudget budget, Worker worker) {
    return NoiseSchedule.find(scaling, core, LEVELS_FOR_THE_TOP * budget.steps(), worker)
        .map(schedule -> new Plan(schedule, budget));
  }
}
