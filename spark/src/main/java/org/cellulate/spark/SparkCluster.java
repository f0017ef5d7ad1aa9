package org.cellulate.spark;

import java.io.Serializable;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.serializer.JavaSerializer;
import org.cellulate.BadInputException;
import org.cellulate.simulate.Cluster;
import org.jspecify.annotations.Nullable;

/**
 * Runs each job as a Spark job of one task, so that none waits for another and each result is
 * counted as it arrives. Spark returns one result however often a task is tried, and every try
 * gives the same one, so a retry is never counted twice.
 */
public final class SparkCluster implements Cluster {
  private static final double SHORTEST_JOB_SECONDS = 2;

  /** Jobs lengthen on a large cluster, so that the driver starts no more than this many. */
  private static final double JOBS_PER_SECOND = 50;

  private @Nullable JavaSparkContext context;

  /** Starts Spark on first use, so that bad input is refused before any executor is asked for. */
  private synchronized JavaSparkContext context() {
    if (context == null) {
      SparkConf settings = new SparkConf().setIfMissing("spark.log.level", "WARN");
      // A cluster's default may be Kryo, which cannot write records and may demand that every class
      // be registered.  This holds for our job alone.
      settings.set("spark.serializer", JavaSerializer.class.getName());
      context = new JavaSparkContext(settings);
    }
    return context;
  }

  /** A few tasks more than cores keep every core fed, and let a cluster that can grow do so. */
  @Override
  public int slots() {
    int cores = context().defaultParallelism();
    return cores + 1 + cores / 8;
  }

  @Override
  public double jobSeconds(int slots) {
    return Math.max(SHORTEST_JOB_SECONDS, slots / JOBS_PER_SECOND);
  }

  @Override
  public <T extends Serializable> Remote<T> share(T value) {
    Broadcast<T> broadcast = context().broadcast(value);
    return () -> broadcast.value();
  }

  @Override
  public <T> T run(Remote<T> job) {
    try {
      return context().parallelize(List.of(job), 1).map(sent -> sent.get()).collect().get(0);
    } catch (Exception e) {
      // Scala throws this checked exception without declaring it.
      if (e instanceof SparkException) {
        throw new BadInputException(
            "Spark gave up: "
                + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
                + "\nWith -o, the shots or estimates so far are saved, and a sweep resumes from them.",
            e);
      }
      throw e;
    }
  }

  @Override
  public synchronized void close() {
    if (context != null) {
      context.close();
    }
  }
}
