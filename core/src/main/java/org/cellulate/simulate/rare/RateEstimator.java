package org.cellulate.simulate.rare;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.cellulate.simulate.Estimate;
import org.cellulate.simulate.Rate;
import org.cellulate.simulate.sampling.FaultSpace;
import org.jspecify.annotations.Nullable;

/**
 * Narrows one failure rate step by step, by sampling or by a {@link RareEventMethod}, whichever
 * costs less. Its choices depend on the seed and on counts, so the time decides only where it
 * stops.
 */
public final class RateEstimator implements PartEstimator {
  private static final int BATCHES = 32;
  private static final int FIRST_BATCH = 16;
  private static final int LARGEST_BATCH = 4096;

  /** Another method is tried once failures take more shots than this. */
  private static final int RARE = 4000;

  /** Paths are tried sooner where shots are costly: after this work, if few enough of them fail. */
  private static final long COSTLY_WORK = 500_000;

  private static final int COSTLY_RARE = 20;

  /** Direct sampling can miss nothing, so it may cost this many times as much. */
  private static final double SAMPLING_PREFERENCE = 1.5;

  private static final int FEWEST_FAILURES = 10;

  private final FaultSpace space;
  private final long seed;
  private final SeededJobRunner jobs;
  private long shots;
  private long failures;

  /** The failures that {@link JobContext#counts count}. */
  private long counted;

  /** For each observable, those of them that got it wrong. */
  private final long[] wrong;

  private long samplingWork;
  private @Nullable FaultSurvey survey;
  private @Nullable RareEventMethod method;
  private boolean cannotFail;

  /** Works on this machine, until {@link System#nanoTime} reaches {@code deadline}. */
  public RateEstimator(FaultSpace space, long seed, int threads, long deadline) {
    this(space, seed, JobSite.local(threads, deadline));
  }

  RateEstimator(FaultSpace space, long seed, JobSite site) {
    this.space = space;
    this.seed = seed;
    jobs = new SeededJobRunner(space, seed, site);
    wrong = new long[space.observables()];
  }

  @Override
  public long work() {
    return jobs.work();
  }

  @Override
  public boolean isOutOfTime() {
    return jobs.isOutOfTime();
  }

  @Override
  public void advance() {
    boolean isRare = shots >= RARE && failures * RARE <= shots;
    boolean isCostly = samplingWork > COSTLY_WORK && failures * COSTLY_RARE <= shots;
    if (survey == null && (isRare || isCostly)) {
      survey = new FaultSurvey(space, jobs, seed);
      method = PathEstimator.of(space, survey, jobs).orElse(null);
    } else if (method instanceof PathEstimator paths && paths.isStuck()) {
      method = null;
    } else if (method == null && survey != null && isRare) {
      method = new AdaptiveSplitting(survey, jobs.tools.uniform, jobs);
      cannotFail = failures == 0 && space.cannotFail().getAsBoolean();
    } else if (method == null
        || method.isStuck()
        || (!isRare && method instanceof AdaptiveSplitting)
        || isSamplingCheaper(method.pooled())) {
      sample();
    } else {
      method.advance();
    }
  }

  private boolean isSamplingCheaper(PooledRuns pooled) {
    if (pooled.runs() < 2) {
      return false;
    }
    if (pooled.keepsMissingFailures()) {
      return samplingWork < jobs.work() / 2;
    }
    // Without the limit from the shots, too high a mean would keep sampling going for ever.
    double rate = Math.min(pooled.mean(), Rate.of(failures, shots).high());
    return (double) samplingWork / shots / rate < SAMPLING_PREFERENCE * pooled.cost();
  }

  /** Advances by direct sampling alone. */
  void sample() {
    long wanted = Math.max(BATCHES * FIRST_BATCH, shots / 3);
    int size = (int) Math.min(LARGEST_BATCH, wanted / BATCHES);
    jobs.runAnywhere(
        (int) Math.min(LARGEST_BATCH, wanted / size),
        new DirectShots(size),
        batch -> {
          shots += size;
          failures += batch.failures();
          counted += batch.counted();
          Arrays.setAll(wrong, observable -> wrong[observable] + (long) batch.wrong()[observable]);
          samplingWork += batch.work();
        });
  }

  @Override
  public RateEstimate estimate() {
    RateEstimate all = ofAllFailures();
    RateEstimate total = ofCounted(all);
    return total.with(
        IntStream.range(0, wrong.length).mapToObj(each -> ofObservable(each, all, total)).toList());
  }

  private Rate ofObservable(int observable, RateEstimate all, RateEstimate total) {
    if (total.method() == Estimate.Method.EXACT) {
      return total.rate();
    }
    Rate sampled = Rate.of(wrong[observable], shots);
    Optional<Rate> found =
        method != null && total.converged() && total.method() != Estimate.Method.SAMPLING
            ? method.pooled().observablePartOf(all.rate(), observable)
            : Optional.empty();
    Rate rate =
        found.orElse(
            total.converged() && wrong[observable] >= FEWEST_FAILURES
                ? sampled
                : RateEstimate.atMost(sampled.high()));
    // No observable is wrong more often than the shot is.
    return new Rate(
        Math.min(rate.value(), total.rate().value()),
        Math.min(rate.low(), total.rate().low()),
        Math.min(rate.high(), total.rate().high()));
  }

  private RateEstimate ofCounted(RateEstimate all) {
    if (counted == failures && (method == null || !method.pooled().excludesFailures())) {
      return all;
    }
    RateEstimate sampled =
        new RateEstimate(
            Rate.of(counted, shots),
            Estimate.Method.SAMPLING,
            all.converged() && counted >= FEWEST_FAILURES);
    return method == null || !all.converged() || all.method() == Estimate.Method.SAMPLING
        ? sampled
        : method
            .pooled()
            .countedPartOf(all.rate())
            .map(rate -> new RateEstimate(rate, all.method(), true))
            .orElse(sampled);
  }

  /** Returns the better of the two methods' answers. Where they disagree, sampling is right. */
  private RateEstimate ofAllFailures() {
    if (cannotFail) {
      return new RateEstimate(new Rate(0, 0, 0), Estimate.Method.EXACT, true);
    }
    Rate sampled = Rate.of(failures, shots);
    if (method == null) {
      return new RateEstimate(sampled, Estimate.Method.SAMPLING, failures >= FEWEST_FAILURES);
    }
    PooledRuns pooled = method.pooled();
    double bound = method.lowerBound();
    double earlier = Math.max(bound, method.earlierLimit());
    Rate split =
        pooled.rate().filter(rate -> rate.high() >= earlier && !contradicts(rate)).orElse(null);
    if (split != null && split.high() / split.low() < sampled.high() / sampled.low()) {
      // A mean below the bound was unlucky, and then so was the upper end of its interval.
      double high = Math.min(1, split.high() * Math.max(1, bound / split.value()));
      return new RateEstimate(
          atLeast(bound, new Rate(split.value(), split.low(), high)), method.name(), true);
    }
    double claimed = Math.max(earlier, pooled.lowerLimit());
    double low = claimed > sampled.high() ? bound : claimed;
    double guess = Math.max(low, Math.min(pooled.mean(), sampled.high()));
    if (failures > 0 || !(guess > 0)) {
      boolean converged = failures >= FEWEST_FAILURES && sampled.high() >= bound;
      return new RateEstimate(atLeast(bound, sampled), Estimate.Method.SAMPLING, converged);
    }
    return new RateEstimate(atLeast(low, new Rate(guess, 0, sampled.high())), method.name(), false);
  }

  private static Rate atLeast(double bound, Rate rate) {
    return new Rate(
        Math.max(bound, rate.value()), Math.max(bound, rate.low()), Math.max(bound, rate.high()));
  }

  /** Says whether the shots failed far more often than the rate allows. */
  private boolean contradicts(Rate rate) {
    double expected = rate.high() * shots;
    return failures > 0 && RegularizedGamma.P.value((double) failures, expected) < 1e-4;
  }
}
