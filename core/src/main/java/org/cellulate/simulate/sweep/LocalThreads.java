package org.cellulate.simulate.sweep;

import java.io.Serializable;
import org.cellulate.simulate.Cluster;

/** This machine as a cluster: each job runs on the thread that asks for it. */
public record LocalThreads(int slots) implements Cluster {
  @Override
  public double jobSeconds(int slots) {
    return 0.25;
  }

  @Override
  public <T extends Serializable> Remote<T> share(T value) {
    return () -> value;
  }

  @Override
  public <T> T run(Remote<T> job) {
    return job.get();
  }

  @Override
  public void close() {}
}
