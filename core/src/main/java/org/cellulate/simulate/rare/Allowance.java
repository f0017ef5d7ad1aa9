package org.cellulate.simulate.rare;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.cellulate.BadInputException;
import org.cellulate.Progress;
import org.cellulate.distance.Effort;
import org.cellulate.internal.support.Workers;
import org.cellulate.simulate.sampling.FaultSpace;
import org.cellulate.simulate.sampling.PreparedExperiment;
import org.cellulate.simulate.sampling.ShotSource;
import org.jspecify.annotations.Nullable;

/** The time, threads, seed and precision of a run that estimates several rates. */
public final class Allowance {
  private static final Duration LONGEST = Workers.duration(Double.POSITIVE_INFINITY);

  private Duration timeLimit = Duration.ofSeconds(60);
  private double precision;
  private @Nullable Long givenSeed;
  private int threads = Runtime.getRuntime().availableProcessors();
  private Progress progress = Progress.NONE;
  private long seed;
  private long deadline;

  public Allowance(double precision) {
    this.precision = precision;
  }

  public void timeLimit(Duration limit) {
    if (limit.isNegative()) {
      throw new BadInputException("the time limit must be zero seconds or more.");
    }
    timeLimit = limit.compareTo(LONGEST) > 0 ? LONGEST : limit;
  }

  public void precision(double fraction) {
    if (!(fraction >= 0 && fraction <= 1)) {
      throw new BadInputException(
          "the precision must be a fraction from 0 to 1, such as 0.05, not " + fraction + ".");
    }
    precision = fraction;
  }

  public double precision() {
    return precision;
  }

  public void seed(long seed) {
    givenSeed = seed;
  }

  public void threads(int threads) {
    this.threads = Workers.requireThreads(threads);
  }

  public void onProgress(Progress progress) {
    this.progress = progress;
  }

  public Progress progress() {
    return progress;
  }

  /** Starts the clock. */
  public void start() {
    seed = givenSeed != null ? givenSeed : new SplittableRandom().nextLong();
    deadline = System.nanoTime() + timeLimit.toNanos();
  }

  public boolean isSpent() {
    return System.nanoTime() - deadline >= 0;
  }

  /** Returns the effort for one of so many proofs, which together get a third of the time. */
  public Effort proofEffort(int proofs) {
    Effort usual = Effort.standard().withThreads(threads);
    Duration share = timeLimit.dividedBy(3L * proofs);
    return usual.withTimeLimit(Collections.min(List.of(share, usual.timeLimit())));
  }

  /** Tells how many of the seconds have gone. */
  public void report(String stage) {
    long left = Math.max(0, Duration.ofNanos(deadline - System.nanoTime()).toSeconds());
    progress.report(stage, timeLimit.toSeconds() - left, timeLimit.toSeconds());
  }

  /** Returns an estimator with its own stream, and with one of so many shares of the time left. */
  public JointEstimator estimator(PreparedExperiment experiment, double p, int shares) {
    List<FaultSpace> spaces = experiment.faultSpaces(p);
    SplittableRandom streams =
        new SplittableRandom(new ShotSource(experiment, p).streamKey(seed, 0)[0]);
    long now = System.nanoTime();
    long end = now + (deadline - now) / shares;
    return new JointEstimator(
        spaces.stream()
            .map(space -> new RateEstimator(space, streams.nextLong(), threads, end))
            .toList());
  }
}
