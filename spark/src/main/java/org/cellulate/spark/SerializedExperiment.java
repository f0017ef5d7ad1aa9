package org.cellulate.spark;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.cellulate.Progress;
import org.cellulate.simulate.sampling.PreparedExperiment;
import org.cellulate.simulate.sampling.ShotSource;
import org.cellulate.simulate.sweep.Job;
import org.cellulate.simulate.sweep.LocalEngine;
import org.cellulate.simulate.sweep.PortableSpec;
import org.jspecify.annotations.Nullable;

/**
 * An experiment on its way to the executors, which need not see the driver's files. Each executor
 * unpacks it once, and keeps its decoders from task to task.
 */
final class SerializedExperiment implements Serializable {
  private static final long serialVersionUID = 2;

  /** An executor's samplers. Spark's own threads call it, so its count of threads is unused. */
  private static final LocalEngine EXECUTOR = new LocalEngine(1);

  private final PortableSpec spec;
  private final String id;

  private transient @Nullable PreparedExperiment experiment;
  private transient @Nullable Map<List<Double>, ShotSource> sources;

  SerializedExperiment(PreparedExperiment experiment) {
    spec = PortableSpec.of(experiment.spec());
    id = experiment.strongId(0);
  }

  List<Job.Batch> run(double[] strengths, Job job) {
    return EXECUTOR.run(source(strengths), job);
  }

  private synchronized ShotSource source(double[] strengths) {
    if (experiment == null || sources == null) {
      experiment = unpack();
      sources = new HashMap<>();
    }
    PreparedExperiment unpacked = experiment;
    return sources.computeIfAbsent(
        DoubleStream.of(strengths).boxed().toList(), key -> new ShotSource(unpacked, strengths));
  }

  private PreparedExperiment unpack() {
    PreparedExperiment unpacked = PreparedExperiment.of(spec.unpack(), Progress.NONE);
    if (!unpacked.strongId(0).equals(id)) {
      throw new IllegalStateException(
          spec.name() + " is not the same experiment here as on the driver");
    }
    return unpacked;
  }
}
