package org.cellulate.simulate.rare;

import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cellulate.internal.support.Workers;
import org.cellulate.noise.sample.ShotRandom;
import org.cellulate.simulate.sampling.FaultSpace;

/** Runs numbered jobs on threads. Each job has its own seed, so the threads change no result. */
final class SeededJobRunner {
  private final FaultSpace space;
  private final long seed;
  private final int threads;
  private final long deadline;
  private final Queue<JobContext> idle = new ConcurrentLinkedQueue<>();
  private final AtomicLong work = new AtomicLong();
  private long jobsBegun;

  SeededJobRunner(FaultSpace space, long seed, int threads, long deadline) {
    this.space = space;
    this.seed = seed;
    this.threads = threads;
    this.deadline = deadline;
  }

  /** Returns the work done so far. */
  long work() {
    return work.get();
  }

  /** Returns how many observables get a rate of their own. */
  int observables() {
    return space.observables();
  }

  boolean isOutOfTime() {
    return System.nanoTime() - deadline >= 0;
  }

  /** Hands on, in order, the results of the jobs that end before the deadline or an interrupt. */
  <T> void run(int jobs, Function<JobContext, T> job, Consumer<T> results) {
    if (jobs == 0) {
      return;
    }
    long first = jobsBegun;
    jobsBegun += jobs;
    AtomicInteger next = new AtomicInteger();
    Map<Integer, T> finished = new ConcurrentSkipListMap<>();
    try {
      Workers.run(
          Math.min(threads, jobs),
          thread -> {
            JobContext context =
                Objects.requireNonNullElseGet(idle.poll(), () -> new JobContext(space));
            try {
              for (int i = next.getAndIncrement(); i < jobs; i = next.getAndIncrement()) {
                context.start(ShotRandom.scramble(ShotRandom.scramble(seed) + first + i), deadline);
                context.job = i;
                finished.put(i, job.apply(context));
                work.addAndGet(context.work);
              }
            } catch (JobContext.OutOfTime late) {
              // A job that was cut short tells nothing.
            }
            return idle.add(context);
          });
    } finally {
      finished.values().forEach(results);
    }
  }
}
