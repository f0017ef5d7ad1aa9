package org.cellulate.simulate.sweep;

import java.util.List;
import org.cellulate.simulate.sampling.Experiment;

/** Where the jobs of a sweep run: on this machine's threads, or on a cluster. */
public interface Engine extends AutoCloseable {
  /** The service by which a jar built for a cluster takes over from this machine's threads. */
  interface Cluster {
    /** Returns an engine that runs at most {@code maxSlots} jobs at once. */
    Engine connect(int maxSlots);
  }

  /** Returns how many jobs should run at once. It may change, as when executors join. */
  int slots();

  /** Returns how long a job should last for the cost of starting it to be small. */
  double jobSeconds();

  /** Refuses an experiment that cannot run here. It is called for each before any job. */
  default void check(Experiment experiment) {}

  /** Runs a job, and waits for it. Many threads call this at once, and an interrupt stops it. */
  List<Job.Batch> run(Experiment experiment, Job job);

  @Override
  void close();
}
