package org.cellulate.simulate;

import java.io.Serializable;
import java.util.function.Supplier;

/**
 * Machines that run the jobs of a {@link Simulation} or a {@link TimedRun}. A program that provides
 * one as a {@linkplain java.util.ServiceLoader service}, as the job for Spark does, runs every one
 * of those on it. Many threads call these methods at once.
 */
public interface Cluster extends AutoCloseable {
  /** A function that can be sent to any machine of the cluster, and called there. */
  interface Remote<T> extends Supplier<T>, Serializable {}

  /** Returns how many jobs should run at once. It may change, as when machines join. */
  int slots();

  /** Returns how long each of so many jobs at once should last, for their start to cost little. */
  double jobSeconds(int slots);

  /** Returns a handle on a value that many jobs need, which each machine should fetch only once. */
  <T extends Serializable> Remote<T> share(T value);

  /**
   * Runs a job on some machine, and waits for its result, which is serializable. An interrupt stops
   * it. A job gives the same result on every try, so it may be tried again.
   */
  <T> T run(Remote<T> job);

  @Override
  void close();
}
