package org.cellulate.simulate;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.cellulate.BadInputException;
import org.cellulate.circuit.Circuit;
import org.cellulate.decode.DecoderKind;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;
import org.cellulate.noise.ErrorModel;
import org.cellulate.simulate.experiment.ModelSource;
import org.cellulate.simulate.experiment.PreparedExperiment;
import org.cellulate.simulate.results.ResultFile;
import org.cellulate.simulate.sweep.LocalThreads;
import org.cellulate.simulate.sweep.Strengths;
import org.cellulate.simulate.sweep.Sweep;
import org.jspecify.annotations.Nullable;

/**
 * Samples experiments until each point has enough shots or errors.
 *
 * <pre>{@code
 * Rate rate = Simulation.of(model).decoder(Decoders.correlated()).maxErrors(1000).rate();
 * List<SampledPoint> points =
 *     Simulation.of(List.of(Experiment.of(toric, "phase-flip")), 0.05, 0.1).file(csv).run();
 * }</pre>
 *
 * <p>With a seed, the counts depend on the options alone: not on the threads, the cluster, or where
 * earlier runs into the same file stopped.
 */
public final class Simulation extends ExperimentRun<Simulation> {
  private static final long MAX_COUNT = 1_000_000_000_000_000L;

  /** About how much memory a thread's decoder takes, for each thing that can go wrong in a shot. */
  private static final double BYTES_PER_FAULT = 100;

  private static final double BYTES_PER_ERASED_QUBIT = 48;

  private final double[] strengths;
  private List<Experiment> experiments;
  private long maxShots = 1_000_000;
  private long maxErrors = 1_000;

  private Shard shard = Shard.WHOLE;
  private boolean countsGaps;
  private @Nullable Path file;
  private Consumer<List<SampledPoint>> listener = totals -> {};

  private Simulation(List<Experiment> experiments, double[] strengths) {
    this.experiments = experiments;
    this.strengths = strengths;
  }

  /** Starts a simulation of one model. */
  public static Simulation of(ErrorModel model) {
    return of(List.of(Experiment.of(model)));
  }

  /** Starts a simulation of one circuit, with its own noise. */
  public static Simulation of(Circuit circuit) {
    return of(List.of(Experiment.of(circuit)));
  }

  /**
   * Starts a sweep. An experiment with a named noise has a point at each strength, and one with its
   * own noise has one point.
   */
  public static Simulation of(List<Experiment> experiments, double... strengths) {
    return new Simulation(List.copyOf(experiments), Experiment.strengths(experiments, strengths));
  }

  /** Reads strengths such as {@code 0.01,0.02}, in which {@code FROM:TO:POINTS} is even steps. */
  public static double[] strengths(String text) {
    return Strengths.parse(text);
  }

  /** Sets the decoder of every experiment. */
  public Simulation decoder(DecoderKind decoder) {
    experiments = experiments.stream().map(experiment -> experiment.decoder(decoder)).toList();
    return this;
  }

  /** Stops each point at this many shots, counting those in the file. The default is a million. */
  public Simulation maxShots(long shots) {
    maxShots = requireCount("shots", shots);
    return this;
  }

  /** Stops each point after the batch in which it has this many errors. The default is 1,000. */
  public Simulation maxErrors(long errors) {
    maxErrors = requireCount("errors", errors);
    return this;
  }

  private static long requireCount(String what, long count) {
    if (count < 1) {
      throw new BadInputException(
          "the most " + what + " at a point must be at least 1, not " + count + ".");
    }
    return Math.min(count, MAX_COUNT);
  }

  /** Sets whether each point keeps the histogram of its kept shots' least gaps. */
  public Simulation gapHistogram(boolean counted) {
    countsGaps = counted;
    return this;
  }

  /** Runs only one part of the sweep, with its share of the shots and errors. */
  public Simulation shard(Shard shard) {
    this.shard = shard;
    return this;
  }

  /** Counts the shots already in a CSV, and adds the new ones to it as they come. */
  public Simulation file(Path file) {
    this.file = file;
    return this;
  }

  /** Hears every point's total at the start, about ten times a second, and at the end. */
  public Simulation onTotals(Consumer<List<SampledPoint>> listener) {
    this.listener = listener;
    return this;
  }

  /** Runs a simulation that has one point, and returns its rate. */
  public Rate rate() {
    if (experiments.size() != 1 || strengths.length > 1) {
      throw new BadInputException("only a simulation of one point has one rate. Use run.");
    }
    return run().get(0).rate();
  }

  /**
   * Returns each point's total, by experiment and then by strength as given. It runs on this
   * machine, unless the program provides a {@link Cluster}.
   */
  public List<SampledPoint> run() {
    try (Cluster cluster = openCluster()) {
      return run(cluster);
    }
  }

  List<SampledPoint> run(Cluster cluster) {
    try (ResultFile results = file == null ? null : ResultFile.open(file, warnings)) {
      Sweep sweep = new Sweep(results, seedOfThisRun(), shard, maxShots, maxErrors);
      for (PreparedExperiment experiment : Experiment.prepare(experiments, countsGaps, progress)) {
        if (cluster instanceof LocalThreads) {
          requireMemory(experiment.source(), cluster.slots());
        }
        sweep.add(experiment, experiment.points(strengths));
        experiment.source().warnings().forEach(warnings);
      }
      Runnable report = () -> listener.accept(sweep.totals(SampledPoint::new));
      sweep.run(cluster, threadsOr(Integer.MAX_VALUE), report, progress);
      List<SampledPoint> totals = sweep.totals(SampledPoint::new);
      for (SampledPoint point : totals) {
        if (Double.isNaN(point.rate().value())) {
          Object p = point.metadata().get("p");
          warnings.accept(
              "every shot of %s%s was discarded, so it has no rate."
                  .formatted(point.name(), p == null ? "" : " at p = " + p));
        }
      }
      return totals;
    }
  }

  private static void requireMemory(ModelSource source, int threads) {
    Limits.requireMemory(
        "simulating " + source.name() + " on " + Words.count(threads, "thread"),
        source.faultsHeld()
            * threads
            * (source.isErasure() ? BYTES_PER_ERASED_QUBIT : BYTES_PER_FAULT));
  }
}
