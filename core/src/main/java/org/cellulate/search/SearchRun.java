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
import org.cellulate.internal.support.Workers;
import org.cellulate.search.common.SearchJob;
import org.cellulate.search.common.SearchScheduler;
import org.jspecify.annotations.Nullable;

/**
 * Runs a scheduler's jobs side by side until the budget is spent, and takes their results in the
 * order of scheduling. Each job is chosen knowing all results but a fixed number of the latest, so
 * timing changes nothing.
 */
final class SearchRun {
  /** The jobs under way when steps are the only limit. It must not depend on the threads. */
  private static final int REPEATABLE_JOBS_UNDER_WAY = 32;

  private static final long POLL_MILLIS = 100;

  private final SearchBudget budget;
  private final @Nullable Duration time;
  private final long begun = System.nanoTime();
  private long finishedSteps;

  /** Starts the clock. */
  SearchRun(SearchBudget budget) {
    this.budget = budget;
    time = budget.timeLimit;
  }

  /** Ends early if this thread is interrupted. The scheduler is called on this thread alone. */
  void run(SearchScheduler scheduler) {
    ExecutorService pool = Executors.newFixedThreadPool(budget.threads, Workers::daemon);
    try {
      scheduler.offerKnownDesigns();
      runJobs(pool, scheduler);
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

  private void runJobs(ExecutorService pool, SearchScheduler scheduler)
      throws InterruptedException, ExecutionException {
    int mostJobsUnderWay = time == null ? REPEATABLE_JOBS_UNDER_WAY : 8 * budget.threads;
    Deque<Running> running = new ArrayDeque<>();
    long left = budget.steps;
    while (nanosLeft() > 0 && (left > 0 || !running.isEmpty())) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      if (left > 0 && running.size() < mostJobsUnderWay) {
        SearchJob job = scheduler.nextJob(left);
        left -= job.steps();
        running.add(new Running(job.steps(), pool.submit(job.work()::get)));
      } else if (isFinished(running.getFirst())) {
        Running oldest = running.removeFirst();
        finishedSteps += oldest.steps();
        // A budget of just these steps ends with this result, so report them before the result.
        report();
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
    return time == null ? Long.MAX_VALUE : time.toNanos() - (System.nanoTime() - begun);
  }

  private void report() {
    if (time == null) {
      budget.progress.report("steps", finishedSteps, budget.steps);
    } else {
      budget.progress.report(
          "seconds", (System.nanoTime() - begun) / 1_000_000_000, time.toSeconds());
    }
  }
}
