package org.cellulate.simulate.sweep;

import java.util.List;
import java.util.ServiceLoader;
import org.cellulate.simulate.sampling.ShotSource;
import org.jspecify.annotations.Nullable;

/** Where the jobs of a sweep run: on this machine's threads, or on a cluster. */
public interface Engine extends AutoCloseable {
  /** The service by which a jar built for a cluster takes over from this machine's threads. */
  interface Cluster {
    /** Returns an engine that runs at most {@code maxSlots} jobs at once. */
    Engine connect(int maxSlots);
  }

  /** Returns the cluster if the program has one, or else this machine's threads: all, for null. */
  static Engine start(@Nullable Integer threads) {
    int cores = Runtime.getRuntime().availableProcessors();
    return ServiceLoader.load(Cluster.class)
        .findFirst()
        .map(cluster -> cluster.connect(threads == null ? Integer.MAX_VALUE : threads))
        .orElseGet(() -> new LocalEngine(threads == null ? cores : threads));
  }

  /** Returns how many jobs should run at once. It may change, as when executors join. */
  int slots();

  /** Returns how long a job should last for the cost of starting it to be small. */
  double jobSeconds();

  /** Refuses an experiment that cannot run here. It is called for each before any job. */
  default void check(ShotSource source) {}

  /** Runs a job, and waits for it. Many threads call this at once, and an interrupt stops it. */
  List<Job.Batch> run(ShotSource source, Job job);

  @Override
  void close();
}
