package org.cellulate.memory;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.Progress;
import org.cellulate.code.Basis;
import org.cellulate.design.Design;
import org.cellulate.draw.Figure;
import org.cellulate.draw.chart.Axis;
import org.cellulate.draw.chart.Chart;
import org.cellulate.draw.chart.Series;
import org.cellulate.internal.support.Json;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.support.Workers;
import org.cellulate.memory.dropout.Damage;
import org.cellulate.noise.sample.ShotRandom;
import org.jspecify.annotations.Nullable;

/**
 * The circuit distances that are left on random dies of one chip. A die that has lost a logical
 * qubit has failed, and counts as distance 0. Immutable.
 *
 * <pre>{@code
 * Yield dies = Yield.of(Codes.open("rotated:15"), 0.01, 0.01, 1000, 0);
 * int goodEnough = dies.reaching(13);
 * }</pre>
 */
public final class Yield {
  private static final int MOST_SAMPLES = 10_000_000;

  private record Outcome(int logicalQubits, int dX, int dZ) {}

  private final PerfectChip perfect;
  private final double qubitRate;
  private final double couplerRate;
  private final long seed;
  private final Outcome[] outcomes;

  private Yield(Design<?> design, double qubitRate, double couplerRate, int samples, long seed) {
    perfect = new PerfectChip(design);
    this.qubitRate = qubitRate;
    this.couplerRate = couplerRate;
    this.seed = seed;
    outcomes = new Outcome[samples];
  }

  private void measure(int threads, Progress progress) {
    int samples = samples();
    AtomicInteger next = new AtomicInteger();
    Workers.run(
        Math.min(samples, threads),
        worker -> {
          for (int i = next.getAndIncrement(); i < samples; i = next.getAndIncrement()) {
            progress.report("dies", i, samples);
            Workers.checkInterrupt();
            outcomes[i] = outcomeOf(die(i));
          }
          return worker;
        });
  }

  private Outcome outcomeOf(DamagedChip die) {
    int k = die.logicalQubits();
    return k < perfect.design().code().k()
        ? new Outcome(k, 0, 0)
        : new Outcome(k, die.distance(Basis.X), die.distance(Basis.Z));
  }

  /** Samples dies on which each qubit and each coupler is dead with the given chance. */
  public static Yield of(
      Design<?> design, double qubitRate, double couplerRate, int samples, long seed) {
    int cores = Runtime.getRuntime().availableProcessors();
    return of(design, qubitRate, couplerRate, samples, seed, cores, Progress.NONE);
  }

  /** Does the same on so many threads, which do not change the result. */
  public static Yield of(
      Design<?> design,
      double qubitRate,
      double couplerRate,
      int samples,
      long seed,
      int threads,
      Progress progress) {
    Workers.requireThreads(threads);
    for (double rate : new double[] {qubitRate, couplerRate}) {
      if (!(rate >= 0 && rate <= 1)) {
        throw new BadInputException(
            "a dropout rate must be from 0 to 1, not " + rate + ". For 1%, write 0.01.");
      }
    }
    if (samples < 1 || samples > MOST_SAMPLES) {
      throw new BadInputException(
          "the number of samples must be from 1 to %s, not %s."
              .formatted(Words.number(MOST_SAMPLES), samples));
    }
    Yield dies = new Yield(design, qubitRate, couplerRate, samples, seed);
    dies.measure(threads, progress);
    return dies;
  }

  /** Returns the number of dies. */
  public int samples() {
    return outcomes.length;
  }

  /** Returns one of the dies. */
  public DamagedChip die(int sample) {
    Objects.checkIndex(sample, samples());
    long own = ShotRandom.scramble(ShotRandom.scramble(seed) + sample);
    return new DamagedChip(perfect, Damage.random(perfect.layout(), qubitRate, couplerRate, own));
  }

  /** Returns the number of logical qubits that a die has left. */
  public int logicalQubits(int sample) {
    return outcomes[sample].logicalQubits;
  }

  /** Returns a die's {@link DamagedChip#distance}, or 0 if it has lost a logical qubit. */
  public int distance(int sample, Basis errors) {
    return errors == Basis.X ? outcomes[sample].dX : outcomes[sample].dZ;
  }

  /** Returns the mean of the distance over the dies and both bases. */
  public double meanDistance() {
    return means().average().orElseThrow();
  }

  /** Returns the standard error of {@link #meanDistance}, unless there is only one die. */
  public OptionalDouble standardError() {
    double mean = meanDistance();
    double squares = means().map(each -> (each - mean) * (each - mean)).sum();
    return samples() == 1
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.sqrt(squares / samples() / (samples() - 1)));
  }

  private DoubleStream means() {
    return Arrays.stream(outcomes).mapToDouble(outcome -> (outcome.dX + outcome.dZ) / 2.0);
  }

  /** Counts the dies that keep every logical qubit, with at least some distance in both bases. */
  public int reaching(int distance) {
    return count(outcome -> Math.min(outcome.dX, outcome.dZ) >= Math.max(1, distance));
  }

  /** Counts the dies that have lost a logical qubit, or all of them. */
  public int losingLogicalQubits() {
    int k = perfect.design().code().k();
    return count(outcome -> outcome.logicalQubits < k);
  }

  private int count(Predicate<Outcome> test) {
    return (int) Arrays.stream(outcomes).filter(test).count();
  }

  /** Returns a plot of the share of dies that reach each distance. */
  public Figure plot() {
    String title =
        "%s dies of %s, with %s of qubits and %s of couplers dead"
            .formatted(
                Words.number(samples()),
                perfect.design().name(),
                percent(qubitRate),
                percent(couplerRate));
    Chart chart =
        new Chart(
            title,
            Axis.linear("circuit distance"),
            Axis.linear("share of dies with at least that").spanning(0, 1));
    Series both = chart.reference("both bases", Series.Style.LINE_AND_MARKERS);
    Series x = chart.seriesOf('X', "dX", Series.Style.DASHED);
    Series z = chart.seriesOf('Z', "dZ", Series.Style.DASHED);
    IntSummaryStatistics range =
        Arrays.stream(outcomes).flatMapToInt(o -> IntStream.of(o.dX, o.dZ)).summaryStatistics();
    int least = Math.max(1, range.getMin());
    for (int d : IntStream.rangeClosed(least, range.getMax() + 1).toArray()) {
      both.add(d, (double) reaching(d) / samples());
      x.add(d, (double) count(outcome -> outcome.dX >= d) / samples());
      z.add(d, (double) count(outcome -> outcome.dZ >= d) / samples());
    }
    return chart;
  }

  private static String percent(double rate) {
    return BigDecimal.valueOf(rate).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
  }

  /** Returns the JSON object that {@code docs/dead-qubits.md} describes. */
  public String toJson() {
    Map<String, @Nullable Object> json = Json.object("code", perfect.design().name());
    json.put("k", perfect.design().code().k());
    json.put("qubitDropout", qubitRate);
    json.put("couplerDropout", couplerRate);
    json.put("seed", seed);
    json.put("samples", samples());
    json.put("meanDistance", meanDistance());
    json.put("standardError", samples() == 1 ? null : standardError().orElseThrow());
    json.put("distances", Arrays.stream(outcomes).map(o -> new int[] {o.dX, o.dZ}).toList());
    json.put("logicalQubits", Arrays.stream(outcomes).mapToInt(Outcome::logicalQubits).toArray());
    return Json.toText(json);
  }
}
