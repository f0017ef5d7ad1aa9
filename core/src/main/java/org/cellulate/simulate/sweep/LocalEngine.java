package org.cellulate.simulate.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.support.Workers;
import org.cellulate.simulate.sampling.Sampler;
import org.cellulate.simulate.sampling.ShotSource;

/** Runs jobs on the calling threads, and keeps one sampler for each, to use again. */
public final class LocalEngine implements Engine {
  private record Idle(ShotSource source, Sampler sampler) {}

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
  public void check(ShotSource source) {
    Limits.requireMemory(
        "simulating " + source.experiment().spec().name() + " on " + Words.count(threads, "thread"),
        source.bytesPerThread() * threads);
  }

  @Override
  public List<Job.Batch> run(ShotSource source, Job job) {
    Sampler sampler = takeIdle(source).orElseGet(source::newSampler);
    List<Job.Batch> batches = job.run(sampler, Batches.of(source));
    synchronized (this) {
      idle.add(new Idle(source, sampler));
    }
    return batches;
  }

  /** Where none fits, the oldest makes room for the one that will be built. */
  private synchronized Optional<Sampler> takeIdle(ShotSource source) {
    for (int i = idle.size() - 1; i >= 0; i--) {
      if (idle.get(i).source == source) {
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
