package org.cellulate.search;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.LongFunction;
import org.cellulate.Progress;
import org.cellulate.internal.support.Workers;

/**
 * Runs a search's jobs side by side, and takes their results in the order of planning. Each job is
 * planned knowing all results but a fixed number of the latest, so timing changes nothing.
 */
final class Pipeline {
  /** The jobs under way when steps are the only limit. It must not depend on the threads. */
  private static final int REPEATABLE_LAG = 32;

  private static final long POLL_MILLIS = 100;

  private final Budget budget;
  private final Progress progress;
  private final long begun = System.nanoTime();
  private long finishedSteps;

  private Pipeline(Budget budget, Progress progress) {
    this.budget = budget;
    this.progress = progress;
  }

  /**
   * Runs {@code opening}, then the jobs that {@code planner} gives, each within the steps left,
   * until the budget is spent or this thread is interrupted. The planner and the results are
   * handled on this thread.
   */
  static void run(Budget budget, Progress progress, Runnable opening, LongFunction<Job> planner) {
    ExecutorService pool = Executors.newFixedThreadPool(budget.threads(), Workers::daemon);
    try {
      Pipeline pipeline = new Pipeline(budget, progress);
      opening.run();
      pipeline.feed(pool, planner);
    } catch (CancellationException e) {
      // An interrupt that comes while a result is being measured ends the search like any other.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      throw Workers.failure(e);
    } finally {
      pool.shutdownNow();
    }
  }

  private record Running(long steps, Future<Runnable> result) {}

  private void feed(ExecutorService pool, LongFunction<Job> planner)
      throws InterruptedException, ExecutionException {
    int lag = budget.time() == null ? REPEATABLE_LAG : 8 * budget.threads();
    Deque<Running> running = new ArrayDeque<>();
    long left = budget.steps();
    while (nanosLeft() > 0 && (left > 0 || !running.isEmpty())) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      if (left > 0 && running.size() < lag) {
        Job job = planner.apply(left);
        left -= job.steps();
        running.add(new Running(job.steps(), pool.submit(job.work()::get)));
      } else if (isFinished(running.getFirst())) {
        Running oldest = running.removeFirst();
        finishedSteps += oldest.steps();
        oldest.result().get().run();
      }
      report();
    }
    for (Running late : running) {
      if (late.result().isDone()) {
        late.result().get().run();
      }
    }
  }

  private boolean isFinished(Running job) throws InterruptedException, ExecutionException {
    try {
      job.result().get(Math.min(POLL_MILLIS, nanosLeft() / 1_000_000 + 1), TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException e) {
      return false;
    }
  }

  private long nanosLeft() {
    Duration time = budget.time();
    return time == null ? Long.MAX_VALUE : time.toNanos() - (System.nanoTime() - begun);
  }

  private void report() {
    Duration time = budget.time();
    if (time == null) {
      progress.report("steps", finishedSteps, budget.steps());
    } else {
      progress.report("seconds", (System.nanoTime() - begun) / 1_000_000_000, time.toSeconds());
    }
  }
}
