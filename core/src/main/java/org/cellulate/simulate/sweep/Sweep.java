package org.cellulate.simulate.sweep;

import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.cellulate.BadInputException;
import org.cellulate.Progress;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.decode.matching.DecoderKind;
import org.cellulate.design.Design;
import org.cellulate.simulate.results.ResultFile;
import org.cellulate.simulate.results.Shard;
import org.cellulate.simulate.results.Stats;
import org.cellulate.simulate.sampling.Noise;
import org.cellulate.simulate.sampling.Setting;
import org.cellulate.simulate.sampling.Subject;
import org.jspecify.annotations.Nullable;

/**
 * Logical error rates of codes at several noise strengths.
 *
 * <pre>{@code
 * List<Stats> totals =
 *     Sweep.of(List.of(Codes.open("toric:8")), "phase-flip", 0.05, 0.1).maxShots(10_000).run(4);
 * }</pre>
 *
 * <p>With a seed, the counts depend on the options alone: not on the threads, the engine, or where
 * earlier runs into the same file stopped. An interrupt saves the file and throws {@link
 * CancellationException}. Listeners are called on the thread that called {@code run}.
 */
public final class Sweep {
  public static final long DEFAULT_MAX_SHOTS = 1_000_000;
  public static final long DEFAULT_MAX_ERRORS = 1_000;

  private static final long MAX_COUNT = 1_000_000_000_000_000L;

  /** Enough that no two runs draw the same seed, and few enough for any JSON reader. */
  private static final int SEED_BITS = 53;

  private final List<Design<?>> designs;
  private final Noise noise;
  private final double[] strengths;
  private DecoderKind decoder = DecoderKind.MATCHING;
  private int rounds;
  private Basis basis = Basis.Z;
  private long maxShots = DEFAULT_MAX_SHOTS;
  private long maxErrors = DEFAULT_MAX_ERRORS;
  private @Nullable Long seed;
  private Shard shard = Shard.WHOLE;
  private @Nullable Path file;
  private Consumer<List<Stats>> listener = totals -> {};
  private Consumer<String> warnings = warning -> {};
  private Progress progress = Progress.NONE;

  private Sweep(List<Design<?>> designs, Noise noise, double[] strengths) {
    this.designs = designs;
    this.noise = noise;
    this.strengths = strengths;
    Arrays.stream(strengths).forEach(noise::requireStrength);
  }

  /** Starts a sweep under a noise such as {@code erasure} or {@code biased:10}. */
  public static Sweep of(List<? extends Design<?>> designs, String noise, double... strengths) {
    return new Sweep(List.copyOf(designs), Noise.parse(noise), Strengths.distinct(strengths));
  }

  /** Sets {@code matching}, the default, or {@code union-find}. Under erasure both are the best. */
  public Sweep decoder(String name) {
    decoder = DecoderKind.named(name);
    return this;
  }

  /** Sets the rounds of phenomenological or circuit noise. The default is each code's d. */
  public Sweep rounds(int rounds) {
    if (!noise.hasRounds()) {
      throw new BadInputException(
          noise + " noise has no rounds. They are for phenomenological and circuit noise.");
    }
    if (rounds < 1) {
      throw new BadInputException("the number of rounds must be at least 1, not " + rounds + ".");
    }
    this.rounds = rounds;
    return this;
  }

  /** Sets the basis of the memory experiment under circuit noise. The default is Z. */
  public Sweep basis(Basis basis) {
    if (noise.kind() != Noise.Kind.CIRCUIT) {
      throw new BadInputException(
          "a basis is for circuit noise alone. Under " + noise + " noise, any failure counts.");
    }
    this.basis = basis;
    return this;
  }

  /** Stops each point at this many shots, counting those in the file. */
  public Sweep maxShots(long shots) {
    maxShots = requireCount("shots", shots);
    return this;
  }

  /** Stops each point after the batch in which it reaches this many errors. */
  public Sweep maxErrors(long errors) {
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
  public Sweep seed(long seed) {
    this.seed = seed;
    return this;
  }

  /** Runs only the part {@code I/N}, with its share of the shots and errors. */
  public Sweep shard(String part) {
    shard = Shard.parse(part);
    return this;
  }

  /** Counts the shots already in a CSV, and adds the new ones to it as they come. */
  public Sweep file(Path file) {
    this.file = file;
    return this;
  }

  /** Hears every point's total at the start, about ten times a second, and at the end. */
  public Sweep onTotals(Consumer<List<Stats>> listener) {
    this.listener = listener;
    return this;
  }

  public Sweep onWarning(Consumer<String> warnings) {
    this.warnings = warnings;
    return this;
  }

  public Sweep onProgress(Progress progress) {
    this.progress = progress;
    return this;
  }

  /** Runs on this machine, and returns each point's total, by code and then by p as given. */
  public List<Stats> run(int threads) {
    try (Engine engine = new LocalEngine(threads)) {
      return run(engine);
    }
  }

  /** Runs on {@code engine}, which the caller closes. */
  public List<Stats> run(Engine engine) {
    List<Design<CssCode>> codes = designs.stream().map(Subject::requireSuitable).toList();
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
      for (Design<CssCode> code : codes) {
        Subject subject = new Subject(code, new Setting(noise, decoder, rounds, basis), progress);
        plan.add(subject, strengths, engine);
      }
      new Monitor(plan, results, listener, progress).run(engine);
      return plan.totals();
    }
  }
}
