package org.cellulate.simulate.rare;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.cellulate.internal.support.Workers;
import org.cellulate.noise.sample.ShotRandom;
import org.cellulate.simulate.Cluster;
import org.cellulate.simulate.rare.JobGroup.Finished;
import org.cellulate.simulate.sampling.FaultSpace;

/**
 * Runs batches of numbered jobs, on threads or on a cluster. Each job has its own seed, so where it
 * runs changes no result.
 */
final class SeededJobRunner {
  /** A batch waits for its last task, so its tasks shorten, down to this share of the usual. */
  private static final double SHORTEST_TASK = 0.125;

  /** Those of this machine. */
  final SpaceTools tools;

  private final long seed;
  private final JobSite site;

  /** For each kind of work, how long a job of its latest batch took. */
  private final Map<Class<?>, Double> jobSeconds = new HashMap<>();

  private long work;
  private long jobsBegun;

  SeededJobRunner(FaultSpace space, long seed, JobSite site) {
    tools = new SpaceTools(space);
    this.seed = seed;
    this.site = site;
  }

  /** Returns the work done so far. */
  long work() {
    return work;
  }

  boolean isOutOfTime() {
    return System.nanoTime() - site.deadline() >= 0;
  }

  /** Returns a handle on a large value that jobs need, which each machine fetches once. */
  <T extends Serializable> Cluster.Remote<T> share(T value) {
    return site.cluster().share(value);
  }

  /**
   * Runs jobs on this machine, and hands on, in order, the results of those that end before the
   * deadline or an interrupt.
   */
  <T> void run(int jobs, Function<JobContext, T> job, Consumer<T> results) {
    run(site.local(), jobs, (here, context) -> job.apply(context), results);
  }

  /** Does the same on the cluster, if there is one. The results must be serializable. */
  <T> void runAnywhere(int jobs, JobGroup.Work<T> job, Consumer<T> results) {
    run(site, jobs, job, results);
  }

  private <T> void run(JobSite where, int jobs, JobGroup.Work<T> job, Consumer<T> results) {
    if (jobs == 0) {
      return;
    }
    long batchSeed = ShotRandom.scramble(seed) + jobsBegun;
    jobsBegun += jobs;
    int slots = Math.min(jobs, Math.min(where.mostTasks(), where.cluster().slots()));
    IntUnaryOperator endOfGroup = where.isLocal() ? from -> from + 1 : groups(job, jobs, slots);
    AtomicInteger next = new AtomicInteger();
    Map<Integer, Finished<T>> finished = new ConcurrentSkipListMap<>();
    try {
      Workers.run(
          slots,
          slot -> {
            for (int from; (from = next.getAndUpdate(endOfGroup)) < jobs; ) {
              int to = endOfGroup.applyAsInt(from);
              long left = site.deadline() - System.nanoTime();
              JobGroup<T> group =
                  new JobGroup<>(where.tools(tools), job, batchSeed, from, to, left);
              where.cluster().run(group).forEach(each -> finished.put(each.job(), each));
              if (isOutOfTime() && where.isLocal()) {
                break;
              } else if (isOutOfTime()) {
                throw new JobContext.OutOfTime();
              }
            }
            return slot;
          });
    } catch (JobContext.OutOfTime late) {
      // A task that waited for a core would end late by as long, so none is waited for.
    } finally {
      List<Finished<T>> done = List.copyOf(finished.values());
      done.stream()
          .mapToDouble(Finished::seconds)
          .average()
          .ifPresent(seconds -> jobSeconds.put(job.getClass(), seconds));
      for (Finished<T> each : done) {
        work += each.work();
        results.accept(each.result());
      }
    }
  }

  /** Returns where the task that begins at each job ends. Jobs of a new kind are dealt evenly. */
  private IntUnaryOperator groups(JobGroup.Work<?> job, int jobs, int slots) {
    Double seconds = jobSeconds.get(job.getClass());
    double most =
        seconds == null
            ? (double) jobs / slots
            : site.cluster().jobSeconds(slots) / Math.max(seconds, Double.MIN_NORMAL);
    double fewest = seconds == null ? most : SHORTEST_TASK * most;
    return from -> {
      double size = Math.max(fewest, Math.min(most, (jobs - from) / (2.0 * slots)));
      return (int) Math.min(jobs, from + Math.max(1, Math.ceil(size)));
    };
  }
}
