package org.cellulate.spark;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.serializer.JavaSerializer;
import org.cellulate.BadInputException;
import org.cellulate.simulate.sampling.PreparedExperiment;
import org.cellulate.simulate.sampling.ShotSource;
import org.cellulate.simulate.sweep.Engine;
import org.cellulate.simulate.sweep.Job;
import org.jspecify.annotations.Nullable;

/**
 * Runs each job as a Spark job of one task, so that none waits for another and each result is
 * counted as it arrives. Spark returns one result however often a task is tried, and every try
 * gives the same one, so a retry is never counted twice.
 */
final class SparkEngine implements Engine {
  private static final double SHORTEST_JOB_SECONDS = 2;

  /** Jobs lengthen on a large cluster, so that the driver starts no more than this many. */
  private static final double JOBS_PER_SECOND = 50;

  private final int maxSlots;
  private final Map<PreparedExperiment, Broadcast<SerializedExperiment>> broadcasts =
      new HashMap<>();
  private @Nullable JavaSparkContext context;

  SparkEngine(int maxSlots) {
    this.maxSlots = maxSlots;
  }

  /** Starts Spark on first use, so that bad input is refused before any executor is asked for. */
  private synchronized JavaSparkContext context() {
    if (context == null) {
      SparkConf settings = new SparkConf().setIfMissing("spark.log.level", "WARN");
      // A cluster's default may be Kryo, which cannot write records and may demand that every class
      // be registered. Little is sent, so it would gain nothing. This holds for our job alone.
      settings.set("spark.serializer", JavaSerializer.class.getName());
      context = new JavaSparkContext(settings);
    }
    return context;
  }

  /** A few tasks more than cores keep every core fed, and let a cluster that can grow do so. */
  @Override
  public int slots() {
    int cores = context().defaultParallelism();
    return Math.min(maxSlots, cores + 1 + cores / 8);
  }

  @Override
  public double jobSeconds() {
    return Math.max(SHORTEST_JOB_SECONDS, slots() / JOBS_PER_SECOND);
  }

  @Override
  public List<Job.Batch> run(ShotSource source, Job job) {
    Broadcast<SerializedExperiment> experiment = broadcast(source.experiment());
    double[] strengths = source.strengths();
    try {
      return context()
          .parallelize(List.of(job), 1)
          .flatMap(sent -> experiment.value().run(strengths, sent).iterator())
          .collect();
    } catch (Exception e) {
      // Scala throws this checked exception without declaring it.
      if (e instanceof SparkException) {
        throw new BadInputException(
            "Spark gave up: "
                + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
                + "\nWith -o, the shots so far are saved, and the same command resumes from them.",
            e);
      }
      throw e;
    }
  }

  private Broadcast<SerializedExperiment> broadcast(PreparedExperiment experiment) {
    synchronized (broadcasts) {
      return broadcasts.computeIfAbsent(
          experiment, key -> context().broadcast(new SerializedExperiment(key)));
    }
  }

  @Override
  public synchronized void close() {
    if (context != null) {
      context.close();
    }
  }
}
