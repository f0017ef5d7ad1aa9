package org.cellulate.simulate.rare;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cellulate.simulate.Cluster;
import org.cellulate.simulate.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * Makes {@link SplittingRun}s in batches that grow, so that a short time ends some runs and a long
 * one has large ones. Between batches it searches for failures that they would miss. If it finds
 * any that matter, it begins again with a scaling of the noise that suits those too.
 */
final class AdaptiveSplitting implements RareEventMethod {
  /** The runs in a batch, and the chains in a run at first and at most. */
  private static final int BATCH = 8;

  private static final int FIRST_SIZE = 4;
  private static final int LARGEST_SIZE = 256;
  private static final double GROWTH = 1.4;
  private static final int LARGEST_BATCH = 4096;

  /** Sampling a failure at the top may cost as much as a chain does on this many levels. */
  private static final int LEVELS_FOR_THE_TOP = 4;

  private static final int PILOT_SHOTS = 1024;

  /**
   * The logicals give the wrong failure size if failures at the top are this many times as large.
   */
  private static final double SIZE_MISMATCH = 2.5;

  /** A share of the rate for which a poor estimate will do. */
  private static final double NEGLIGIBLE_SHARE = 0.003;

  private static final int MOST_EXAMPLES = 32;

  /** The levels, and the moves on each. */
  private record Strategy(NoiseSchedule schedule, MoveBudget budget) {}

  private final double[] means;
  private final SeededJobRunner jobs;
  private final FaultNeighbours neighbours;
  private final List<ImportanceSampler.Target> logicals;
  private final ImportanceSampler logicalsAlone;
  private final KnownFailures known;
  private final FaultClasses classes;
  private final MissedFailures missed;
  private final NoiseScaling uniform;

  /** The essential faults of a failure from each of the first runs, at the true noise. */
  private final List<Failure> examples = new ArrayList<>();

  /** About how many essential faults the likeliest failure has. */
  private final double failureSize;

  private ImportanceSampler importance;

  private boolean needsStrategy = true;
  private @Nullable Strategy strategy;
  private Cluster.@Nullable Remote<SplittingJob.Setting> setting;
  private @Nullable Undersampling undersampling;
  private PooledRuns pooled = new PooledRuns();

  /** The rate that the chains found under uniform scaling. */
  private double uniformRate;

  /** The size of the failures at the top, under uniform scaling. */
  private double uniformSize;

  /** A first guess at the rate, from importance sampling alone. */
  private double pilotRate;

  /** The chains of the next batch, in all its runs. */
  private double chains;

  private double earlierLimit;

  AdaptiveSplitting(FaultSurvey survey, NoiseScaling uniform, SeededJobRunner jobs) {
    this.jobs = jobs;
    means = uniform.means;
    neighbours = survey.neighbours;
    logicals = survey.logicals;
    logicalsAlone = new ImportanceSampler(means, logicals, List.of());
    importance = logicalsAlone;
    failureSize = survey.failureSize;
    known = survey.known;
    classes = survey.classes;
    this.uniform = uniform;
    missed = new MissedFailures(known, survey.search, jobs, uniform);
  }

  @Override
  public Estimate.Method name() {
    return Estimate.Method.SPLITTING;
  }

  /** Returns what the runs of the present scaling say. */
  @Override
  public PooledRuns pooled() {
    return pooled;
  }

  @Override
  public double lowerBound() {
    return known.lowerBound();
  }

  /** Returns the highest lower limit on the rate from any scaling but the present one, or 0. */
  @Override
  public double earlierLimit() {
    return earlierLimit;
  }

  /** Says whether no level was found at which shots fail. */
  @Override
  public boolean isStuck() {
    return strategy == null && !needsStrategy;
  }

  /** Finds the levels for a new scaling if there is one, and otherwise runs a batch. */
  @Override
  public void advance() {
    if (needsStrategy) {
      findStrategy();
    } else {
      Strategy chosen = Objects.requireNonNull(strategy);
      runBatch(chosen);
      coverMissedFailures(chosen.schedule);
    }
  }

  private void runBatch(Strategy chosen) {
    int size = (int) Math.min(LARGEST_SIZE, chains / BATCH);
    double guess = pooled.runs() == 0 ? pilotRate : pooled.mean();
    if (setting == null) {
      setting =
          jobs.share(
              new SplittingJob.Setting(
                  chosen.schedule, importance, chosen.budget.moves(), chosen.budget.failureSize()));
    }
    jobs.runAnywhere(
        (int) Math.min(LARGEST_BATCH, Math.floor(chains / size / BATCH) * BATCH),
        new SplittingJob(setting, guess, size),
        result -> {
          pooled.add(result.outcome());
          keep(result.example());
        });
    chains *= GROWTH;
  }

  /** Begins again if failures are found that the runs of this schedule would miss. */
  private void coverMissedFailures(NoiseSchedule schedule) {
    double top = schedule.top();
    if (missed.scaling().equals(uniform) && top > 0 && pooled.runs() > 0) {
      uniformRate = pooled.meanByChains();
      uniformSize = schedule.essential();
      // Too high an order would hide the ordinary failures. None is above the top's fault count.
      double order = Math.min(uniformSize, pooled.logRatio() / top);
      undersampling =
          new Undersampling(
              means,
              classes,
              top,
              order,
              List.copyOf(examples),
              logicalsAlone.drawsOften(pooled.mean()));
    }
    if (undersampling != null && missed.update(undersampling, pooled.mean())) {
      importance = new ImportanceSampler(means, logicals, missed.targets());
      earlierLimit = Math.max(earlierLimit, pooled.lowerLimit());
      pooled = new PooledRuns();
      needsStrategy = true;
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

  private void findStrategy() {
    jobs.run(
        1,
        context -> {
          context.level.moveTo(missed.scaling(), 0);
          pilotRate = importance.rate(context, PILOT_SHOTS);
          return chooseStrategy(context);
        },
        found -> {
          strategy = found.orElse(null);
          setting = null;
          needsStrategy = false;
          chains = BATCH * FIRST_SIZE;
        });
  }

  /**
   * The likeliest logical may be a short one, while the chains' failures have many more faults. If
   * those count for anything, the moves and levels must suit them.
   */
  private Optional<Strategy> chooseStrategy(JobContext context) {
    Optional<Strategy> first =
        strategy(MoveBudget.plain(neighbours, failureSize), failureSize, context);
    double essential = first.map(chosen -> chosen.schedule.essential()).orElse(failureSize);
    if (uniformRate > NEGLIGIBLE_SHARE * pilotRate) {
      essential = Math.max(essential, uniformSize);
    }
    return essential < SIZE_MISMATCH * failureSize
        ? first
        : strategy(MoveBudget.brief(neighbours, essential), essential, context).or(() -> first);
  }

  private Optional<Strategy> strategy(MoveBudget budget, double essential, JobContext context) {
    FailureBuilder builder = new FailureBuilder(means, neighbours, context);
    return NoiseSchedule.find(
            missed.scaling(), essential, LEVELS_FOR_THE_TOP * budget.moves(), builder, context)
        .map(schedule -> new Strategy(schedule, budget));
  }
}
