package org.cellulate.spark;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.cellulate.BadInputException;
import org.cellulate.simulate.sampling.Experiment;
import org.cellulate.simulate.sampling.Subject;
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
  private final Map<Subject, Broadcast<Parcel>> parcels = new HashMap<>();
  private @Nullable JavaSparkContext context;

  SparkEngine(int maxSlots) {
    this.maxSlots = maxSlots;
  }

  /** Starts Spark on first use, so that bad input is refused before any executor is asked for. */
  private synchronized JavaSparkContext context() {
    if (context == null) {
      context = new JavaSparkContext(new SparkConf().setIfMissing("spark.log.level", "WARN"));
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
  public List<Job.Batch> run(Experiment experiment, Job job) {
    Broadcast<Parcel> parcel = parcel(experiment.subject());
    double[] strengths = experiment.strengths();
    try {
      return context()
          .parallelize(List.of(job), 1)
          .flatMap(sent -> parcel.value().run(strengths, sent).iterator())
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

  private Broadcast<Parcel> parcel(Subject subject) {
    synchronized (parcels) {
      return parcels.computeIfAbsent(subject, key -> context().broadcast(new Parcel(key)));
    }
  }

  @Override
  public synchronized void close() {
    if (context != null) {
      context.close();
    }
  }
}
