package org.cellulate.simulate.sweep;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.cellulate.internal.support.Lazy;
import org.cellulate.internal.support.Workers;
import org.cellulate.simulate.Cluster;
import org.jspecify.annotations.Nullable;

/** Keeps a cluster's slots busy. All planning and counting happen on the caller's thread. */
final class JobDispatcher implements AutoCloseable {
  private record Finished(JobSequence sequence, Job job, List<Job.Batch> result) {}

  private final Cluster cluster;
  private final Deque<JobSequence> waiting;
  private final int mostSlots;

  /** The sequences under way, with their samplers, which are dropped as each ends. */
  private final Map<JobSequence, Lazy<Cluster.Remote<SamplerPool>>> started = new LinkedHashMap<>();

  private final ExecutorService pool = Executors.newCachedThreadPool(Workers::daemon);
  private final CompletionService<Finished> finished = new ExecutorCompletionService<>(pool);
  private int running;

  JobDispatcher(Cluster cluster, int mostSlots, List<JobSequence> sequences) {
    this.mostSlots = mostSlots;
    this.cluster = cluster;
    waiting = new ArrayDeque<>(sequences.stream().filter(sequence -> !sequence.isDone()).toList());
  }

  boolean isDone() {
    return waiting.isEmpty() && started.isEmpty();
  }

  /** Fills the free slots, and waits up to {@code millis} for one job to end. */
  void step(long millis) {
    fillSlots();
    Finished done = await(millis);
    if (done != null) {
      running--;
      done.sequence.accept(done.job, done.result);
      // The slot goes on with the same sequence if it can, since its decoder is built.
      if (done.sequence.isDone()) {
        started.remove(done.sequence);
      } else if (running < slots()) {
        submit(done.sequence);
      }
      fillSlots();
    }
  }

  /** Slots share a sequence only when there is no other, since work past its end is wasted. */
  private void fillSlots() {
    int slots = slots();
    for (JobSequence sequence : started.keySet()) {
      if (running < slots && !sequence.isRunning()) {
        submit(sequence);
      }
    }
    while (running < slots && !waiting.isEmpty()) {
      JobSequence next = waiting.removeFirst();
      started.put(next, new Lazy<>(() -> cluster.share(next.newSamplers())));
      submit(next);
    }
    for (boolean more = true; more && running < slots; ) {
      more = false;
      for (JobSequence sequence : started.keySet()) {
        more |= running < slots && submit(sequence);
      }
    }
  }

  private int slots() {
    return Math.min(mostSlots, cluster.slots());
  }

  private boolean submit(JobSequence sequence) {
    Optional<Job> next = sequence.nextJob(cluster.jobSeconds(slots()), slots());
    if (next.isPresent()) {
      Job job = next.get();
      Lazy<Cluster.Remote<SamplerPool>> samplers = Objects.requireNonNull(started.get(sequence));
      Future<Finished> unused =
          finished.submit(
              () -> new Finished(sequence, job, cluster.run(new Job.Runner(job, samplers.get()))));
      running++;
    }
    return next.isPresent();
  }

  private @Nullable Finished await(long millis) {
    try {
      Future<Finished> next = finished.poll(millis, TimeUnit.MILLISECONDS);
      return next == null ? null : next.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      throw Workers.failure(e);
    }
  }

  /** Stops the jobs that are no longer needed. */
  @Override
  public void close() {
    pool.shutdownNow();
  }
}
