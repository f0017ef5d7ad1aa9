package org.cellulate.simulate.rare;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.simulate.Cluster;
import org.cellulate.simulate.Estimate;
import org.cellulate.simulate.paths.PathSampling;
import org.cellulate.simulate.sampling.FaultSpace;

/**
 * Runs {@link PathSampling} in batches that grow. Its paths seldom draw a rare fault that does the
 * work of several, so it gives up if a {@link FailureSearch} finds that such faults matter.
 */
final class PathEstimator implements RareEventMethod {
  /** Splitting is quick where logicals are shorter or models smaller, and assumes less. */
  private static final int SHORTEST_LOGICAL = 6;

  private static final int FEWEST_DETECTORS = 100;
  private static final double GROWTH = 1.25;
  private static final int LARGEST_BATCH = 2048;

  /** The roots' estimates are skewed, so their spread is trusted only once there are many. */
  private static final double FEWEST_EFFECTIVE = 30;

  /** The share of the rate that may lie along paths that were dropped as too unlikely. */
  private static final double UNSEEN_SHARE = 0.02;

  /**
   * Work tends to stop before the rare large estimates have come. When the jobs of a distance-17
   * patch are resampled, this allowance lowers the intervals that miss from 11% to 5%.
   */
  private static final double UNSEEN_RUNS = 7;

  /** Failures of unusually few faults may be this share of the rate. */
  private static final double TOLERATED_SHARE = 0.02;

  /** If so many jobs have not given an interval, then the paths do not suit the failures. */
  private static final int MOST_JOBS = 20_000;

  private record Job(PathSampling.Result result, long work) implements Serializable {}

  /** A job that samples one root. Another machine's sampler is never tuned, and needs no guess. */
  private record OneRoot(Cluster.Remote<PathSampling.Tuning> tuning) implements JobGroup.Work<Job> {
    @Override
    public Job run(SpaceTools tools, JobContext context) {
      PathSampling here = tools.paths(double[]::new).orElseThrow();
      return new Job(here.run(tuning.get(), context.random, context::spend), context.work);
    }
  }

  private final PathSampling sampling;
  private final SeededJobRunner jobs;
  private final FaultSurvey survey;
  private PooledRuns pooled = new PooledRuns(FEWEST_EFFECTIVE, UNSEEN_SHARE, UNSEEN_RUNS);
  private double batch;
  private boolean hasSearched;
  private boolean missesFailures;

  private PathEstimator(PathSampling sampling, FaultSurvey survey, SeededJobRunner jobs) {
    this.sampling = sampling;
    this.survey = survey;
    this.jobs = jobs;
    batch = sampling.fewestJobs();
  }

  /** Returns the estimator, if the failures are long paths of a large graph. */
  static Optional<PathEstimator> of(FaultSpace space, FaultSurvey survey, SeededJobRunner jobs) {
    boolean isLong =
        survey.logicals.stream().mapToInt(each -> each.faults().length).min().orElse(0)
            >= SHORTEST_LOGICAL;
    return isLong && space.effects().detectors() >= FEWEST_DETECTORS
        ? jobs.tools
            .paths(detectors -> likely(space, survey, detectors))
            .map(sampling -> new PathEstimator(sampling, survey, jobs))
        : Optional.empty();
  }

  /** Returns about how much of the likeliest logicals' rate passes each detector. */
  private static double[] likely(FaultSpace space, FaultSurvey survey, int detectors) {
    double[] likely = new double[detectors];
    SparseMatrix detectorsOf = space.effects().errorDetectors();
    for (ImportanceSampler.Target logical : survey.logicals) {
      Arrays.stream(logical.faults())
          .flatMap(fault -> Arrays.stream(detectorsOf.row(fault)))
          .forEach(detector -> likely[detector] += logical.weight());
    }
    return likely;
  }

  @Override
  public Estimate.Method name() {
    return Estimate.Method.PATHS;
  }

  @Override
  public void advance() {
    boolean isTuned = sampling.isTuned();
    List<PathSampling.Result> results = new ArrayList<>();
    jobs.runAnywhere(
        (int) batch,
        new OneRoot(jobs.share(sampling.tuning())),
        job -> {
          results.add(job.result);
          if (isTuned && hasSearched) {
            double[] parts = new double[jobs.tools.space.observables()];
            Arrays.setAll(parts, job.result::rateOf);
            pooled.add(SplittingRun.Outcome.of(job.result.rate(), parts, job.work));
          }
        });
    if (results.size() < (int) batch) {
      return;
    }
    double rate = results.stream().mapToDouble(PathSampling.Result::rate).average().orElseThrow();
    sampling.add(results);
    if (sampling.isTuned() && !hasSearched && rate > 0) {
      searchForSmallFailures(rate);
    }
    if (sampling.isStuck()) {
      pooled = new PooledRuns();
    }
    batch = isTuned ? Math.min(LARGEST_BATCH, GROWTH * batch) : batch;
  }

  private void searchForSmallFailures(double rate) {
    ToDoubleFunction<Failure> missed =
        failure ->
            failure.faults().length < survey.failureSize ? survey.known.contribution(failure) : 0;
    survey.search.run(new FailureSearch.Scope(rate, (int) survey.failureSize - 1, missed));
    missesFailures = survey.known.all().stream().mapToDouble(missed).sum() > TOLERATED_SHARE * rate;
    hasSearched = !jobs.isOutOfTime();
  }

  @Override
  public boolean isStuck() {
    return missesFailures
        || sampling.isStuck()
        || (pooled.runs() > MOST_JOBS && pooled.rate().isEmpty());
  }

  @Override
  public PooledRuns pooled() {
    return pooled;
  }

  @Override
  public double lowerBound() {
    return survey.known.lowerBound();
  }
}
