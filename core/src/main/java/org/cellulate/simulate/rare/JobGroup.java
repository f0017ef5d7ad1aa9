package org.cellulate.simulate.rare;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.cellulate.noise.sample.ShotRandom;
import org.cellulate.simulate.Cluster;

/**
 * Consecutive jobs of a batch, for one thread or one task of a cluster. Each result depends on the
 * job's seed alone, so it can be run anywhere, in any group, and again after a failure.
 *
 * @param seed that of the batch, to which each job adds its number
 * @param nanosLeft the time after which a job is cut short. Machines do not share a clock
 */
record JobGroup<T>(
    Cluster.Remote<SpaceTools> tools, Work<T> work, long seed, int from, int to, long nanosLeft)
    implements Cluster.Remote<List<JobGroup.Finished<T>>> {
  /** What each job of a batch does. */
  interface Work<T> extends Serializable {
    T run(SpaceTools tools, JobContext context);
  }

  /** A job's result, with the work and the time that it took. */
  record Finished<T>(int job, T result, long work, double seconds) implements Serializable {}

  /** Returns the jobs that ended in time. */
  @Override
  public List<Finished<T>> get() {
    long deadline = System.nanoTime() + nanosLeft;
    SpaceTools here = tools.get();
    return here.borrow(context -> run(here, context, deadline));
  }

  private List<Finished<T>> run(SpaceTools here, JobContext context, long deadline) {
    List<Finished<T>> finished = new ArrayList<>();
    try {
      for (int job = from; job < to; job++) {
        long begun = System.nanoTime();
        context.start(ShotRandom.scramble(seed + job), deadline);
        context.job = job;
        T result = work.run(here, context);
        finished.add(new Finished<>(job, result, context.work, (System.nanoTime() - begun) / 1e9));
      }
    } catch (JobContext.OutOfTime late) {
      // A job that was cut short tells nothing.
    }
    return finished;
  }
}
