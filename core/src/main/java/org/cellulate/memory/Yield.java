package org.cellulate.memory;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.cellulate.BadInputException;
import org.cellulate.Progress;
import org.cellulate.design.Design;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Samples dies of one chip on which each qubit and each coupler is dead by chance. A builder: each
 * setter changes it and returns it.
 *
 * <pre>{@code
 * YieldReport dies = Yield.of(Codes.open("rotated:15")).dropout(0.01).samples(1000).run();
 * int goodEnough = dies.reaching(13);
 * }</pre>
 */
public final class Yield {
  private static final int MOST_SAMPLES = 10_000_000;

  private final PerfectChip perfect;
  private double dropout;
  private @Nullable Double qubitDropout;
  private @Nullable Double couplerDropout;
  private int samples = 100;
  private long seed;
  private int threads = Runtime.getRuntime().availableProcessors();
  private Progress progress = Progress.NONE;

  private Yield(PerfectChip perfect) {
    this.perfect = perfect;
  }

  /**
   * Starts with nothing dead.
   *
   * @throws BadInputException if the design is no chip
   */
  public static Yield of(Design<?> design) {
    return new Yield(new PerfectChip(design));
  }

  /** Sets the chance that each qubit and each coupler is dead. */
  public Yield dropout(double chance) {
    dropout = requireChance(chance);
    return this;
  }

  /** Sets the chance for qubits, in place of the {@link #dropout}. */
  public Yield qubitDropout(double chance) {
    qubitDropout = requireChance(chance);
    return this;
  }

  /** Sets the chance for couplers, in place of the {@link #dropout}. */
  public Yield couplerDropout(double chance) {
    couplerDropout = requireChance(chance);
    return this;
  }

  private static double requireChance(double chance) {
    if (!(chance >= 0 && chance <= 1)) {
      throw new BadInputException(
          "a dropout rate must be from 0 to 1, not " + chance + ". For 1%, write 0.01.");
    }
    return chance;
  }

  /** Sets the number of dies. The default is 100. */
  public Yield samples(int samples) {
    if (samples < 1 || samples > MOST_SAMPLES) {
      throw new BadInputException(
          "the number of samples must be from 1 to %s, not %s."
              .formatted(Words.number(MOST_SAMPLES), samples));
    }
    this.samples = samples;
    return this;
  }

  /** Sets the seed. The default is 0. */
  public Yield seed(long seed) {
    this.seed = seed;
    return this;
  }

  /** Sets the number of threads, which does not change the result. The default is every core. */
  public Yield threads(int threads) {
    Workers.requireThreads(threads);
    this.threads = threads;
    return this;
  }

  /** Sets who is told how many dies are done. */
  public Yield progress(Progress progress) {
    this.progress = progress;
    return this;
  }

  /** Samples the dies, and finds their distances. */
  public YieldReport run() {
    YieldReport report =
        new YieldReport(
            perfect,
            Objects.requireNonNullElse(qubitDropout, dropout),
            Objects.requireNonNullElse(couplerDropout, dropout),
            samples,
            seed);
    AtomicInteger next = new AtomicInteger();
    Workers.run(
        Math.min(samples, threads),
        worker -> {
          for (int i = next.getAndIncrement(); i < samples; i = next.getAndIncrement()) {
            progress.report("dies", i, samples);
            Workers.checkInterrupt();
            report.measure(i);
          }
          return worker;
        });
    return report;
  }
}
