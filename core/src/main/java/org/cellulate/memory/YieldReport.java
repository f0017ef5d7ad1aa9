package org.cellulate.memory;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.cellulate.code.Basis;
import org.cellulate.design.Design;
import org.cellulate.internal.support.Json;
import org.cellulate.memory.dropout.Damage;
import org.cellulate.noise.sample.ShotRandom;
import org.jspecify.annotations.Nullable;

/**
 * The circuit distances that are left on the random dies of a {@link Yield}. A die that has lost a
 * logical qubit has failed, and counts as distance 0. Immutable.
 */
public final class YieldReport {
  private record Outcome(int logicalQubits, int dX, int dZ) {}

  private final PerfectChip perfect;
  private final double qubitRate;
  private final double couplerRate;
  private final long seed;
  private final Outcome[] outcomes;

  YieldReport(PerfectChip perfect, double qubitRate, double couplerRate, int samples, long seed) {
    this.perfect = perfect;
    this.qubitRate = qubitRate;
    this.couplerRate = couplerRate;
    this.seed = seed;
    outcomes = new Outcome[samples];
  }

  /** Finds one die's distances. {@link Yield#run} does so for each before it returns the report. */
  void measure(int sample) {
    DamagedChip die = die(sample);
    int k = die.logicalQubits();
    outcomes[sample] =
        k < design().code().k()
            ? new Outcome(k, 0, 0)
            : new Outcome(k, die.distance(Basis.X), die.distance(Basis.Z));
  }

  /** Returns the design of the perfect chip. */
  public Design<?> design() {
    return perfect.design();
  }

  /** Returns the chance that each qubit was dead. */
  public double qubitDropout() {
    return qubitRate;
  }

  /** Returns the chance that each coupler was dead. */
  public double couplerDropout() {
    return couplerRate;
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
