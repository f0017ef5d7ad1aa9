package org.cellulate.simulate;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Workers;
import org.cellulate.simulate.rare.EstimationBudget;
import org.cellulate.simulate.sweep.LocalThreads;

/**
 * A run that narrows its answers until they are precise enough, or its time is spent. With a seed,
 * an answer that reaches its precision in time is the same on any number of threads, and on any
 * {@link Cluster} that the program provides.
 *
 * @param <T> the kind of run, which the setters return
 */
public abstract sealed class TimedRun<T extends TimedRun<T>> extends ExperimentRun<T>
    permits Estimation, FootprintStudy {
  private Duration timeLimit = Duration.ofSeconds(60);
  double precision;

  TimedRun(double precision) {
    this.precision = precision;
  }

  /** Limits the whole run. The default is 60 s. */
  public final T timeLimit(Duration limit) {
    if (limit.isNegative()) {
      throw new BadInputException("the time limit must be zero seconds or more.");
    }
    timeLimit = Collections.min(List.of(limit, Workers.duration(Double.POSITIVE_INFINITY)));
    return self();
  }

  /**
   * Stops work on an answer once its 95% interval is within this fraction of it. The default is
   * 0.05 for an estimate's rate, and 0.03 for a footprint's saving.
   */
  public final T precision(double fraction) {
    if (!(fraction >= 0 && fraction <= 1)) {
      throw new BadInputException(
          "the precision must be a fraction from 0 to 1, such as 0.05, not " + fraction + ".");
    }
    precision = fraction;
    return self();
  }

  final EstimationBudget startClock(Cluster cluster) {
    int cores = Runtime.getRuntime().availableProcessors();
    return new EstimationBudget(
        timeLimit,
        System.nanoTime() + timeLimit.toNanos(),
        seedOfThisRun(),
        cluster instanceof LocalThreads ? localThreads() : Math.min(localThreads(), cores),
        cluster,
        threadsOr(Integer.MAX_VALUE),
        progress);
  }
}
