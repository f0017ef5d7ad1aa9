package org.cellulate.simulate.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.support.Workers;
import org.cellulate.simulate.sampling.Experiment;
import org.cellulate.simulate.sampling.Sampler;

/** Runs jobs on the calling threads, and keeps one sampler for each, to use again. */
public final class LocalEngine implements Engine {
  private record Idle(Experiment experiment, Sampler sampler) {}

  private final int threads;
  private final List<Idle> idle = new ArrayList<>();

  public LocalEngine(int threads) {
    this.threads = Workers.requireThreads(threads);
  }

  @Override
  public int slots() {
    return threads;
  }

  @Override
  public double jobSeconds() {
    return 0.25;
  }

  @Override
  public void check(Experiment experiment) {
    Limits.requireMemory(
        "simulating "
            + experiment.subject().design().name()
            + " on "
            + Words.count(threads, "thread"),
        experiment.bytesPerThread() * threads);
  }

  @Override
  public List<Job.Batch> run(Experiment experiment, Job job) {
    Sampler sampler = takeIdle(experiment).orElseGet(experiment::newSampler);
    List<Job.Batch> batches = job.run(sampler, Batches.of(experiment));
    synchronized (this) {
      idle.add(new Idle(experiment, sampler));
    }
    return batches;
  }

  /** Where none fits, the oldest makes room for the one that will be built. */
  private synchronized Optional<Sampler> takeIdle(Experiment experiment) {
    for (int i = idle.size() - 1; i >= 0; i--) {
      if (idle.get(i).experiment == experiment) {
        return Optional.of(idle.remove(i).sampler);
      }
    }
    if (!idle.isEmpty()) {
      idle.remove(0);
    }
    return Optional.empty();
  }

  @Override
  public synchronized void close() {
    idle.clear();
  }
}
