package org.cellulate.simulate;

import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.List;
import java.util.function.Consumer;
import org.cellulate.BadInputException;
import org.cellulate.Progress;
import org.cellulate.circuit.Circuit;
import org.cellulate.decode.DecoderKind;
import org.cellulate.internal.support.Workers;
import org.cellulate.noise.ErrorModel;
import org.cellulate.simulate.results.ResultFile;
import org.cellulate.simulate.results.Shard;
import org.cellulate.simulate.sampling.PreparedExperiment;
import org.cellulate.simulate.sweep.Engine;
import org.cellulate.simulate.sweep.Monitor;
import org.cellulate.simulate.sweep.Plan;
import org.cellulate.simulate.sweep.Strengths;
import org.jspecify.annotations.Nullable;

/**
 * Samples experiments until each point has enough shots or errors. A builder: each setter changes
 * it and returns it.
 *
 * <pre>{@code
 * Rate rate = Simulation.of(model).decoder(Decoders.correlated()).maxErrors(1000).rate();
 * List<SampledPoint> points =
 *     Simulation.of(List.of(Experiment.of(toric, "phase-flip")), 0.05, 0.1).file(csv).run();
 * }</pre>
 *
 * <p>With a seed, the counts depend on the options alone: not on the threads, the cluster, or where
 * earlier runs into the same file stopped. An interrupt saves the file and throws {@link
 * java.util.concurrent.CancellationException}. Listeners are called on the thread that called
 * {@code run}.
 */
public final class Simulation {
  private static final long MAX_COUNT = 1_000_000_000_000_000L;

  /** Enough that no two runs draw the same seed, and few enough for any JSON reader. */
  private static final int SEED_BITS = 53;

  private final double[] strengths;
  private List<Experiment> experiments;
  private long maxShots = 1_000_000;
  private long maxErrors = 1_000;
  private @Nullable Long seed;
  private @Nullable Integer threads;
  private Shard shard = Shard.WHOLE;
  private @Nullable Path file;
  private Consumer<List<SampledPoint>> listener = totals -> {};
  private Consumer<String> warnings = warning -> {};
  private Progress progress = Progress.NONE;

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

  /** Sets the seed. Without one, each run draws its own. */
  public Simulation seed(long seed) {
    this.seed = seed;
    return this;
  }

  /** Sets the most threads, or tasks of a cluster, to use. The default is every core. */
  public Simulation threads(int threads) {
    this.threads = Workers.requireThreads(threads);
    return this;
  }

  /** Runs only the part {@code I/N}, with its share of the shots and errors. */
  public Simulation shard(String part) {
    shard = Shard.parse(part);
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

  /** Hears of whatever is odd, such as a circuit that loses distance. */
  public Simulation onWarning(Consumer<String> warnings) {
    this.warnings = warnings;
    return this;
  }

  /** Sets who hears how far the work has come. */
  public Simulation onProgress(Progress progress) {
    this.progress = progress;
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
   * machine, unless the program is the job for Spark.
   */
  public List<SampledPoint> run() {
    try (Engine engine = Engine.start(threads)) {
      return run(engine);
    }
  }

  /** Runs on {@code engine}, which the caller closes. */
  List<SampledPoint> run(Engine engine) {
    try (ResultFile results = file == null ? null : ResultFile.open(file, warnings)) {
      long chosenSeed =
          seed != null ? seed : new SecureRandom().nextLong() >>> (Long.SIZE - SEED_BITS);
      Plan plan =
          new Plan(
              results == null ? List.of() : results.earlier(),
              chosenSeed,
              shard,
              maxShots,
              maxErrors);
      for (PreparedExperiment prepared : Experiment.prepare(experiments, progress)) {
        plan.add(prepared, prepared.spec().points(strengths), engine);
        prepared.warnings().forEach(warnings);
      }
      new Monitor(plan, results, () -> listener.accept(totals(plan)), progress).run(engine);
      return totals(plan);
    }
  }

  private static List<SampledPoint> totals(Plan plan) {
    return plan.totals(SampledPoint::new);
  }
}
