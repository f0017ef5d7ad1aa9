package org.cellulate.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.Pauli;
import org.cellulate.code.StabilizerCode;
import org.cellulate.io.Codes;
import org.cellulate.logical.LogicalBasis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Codes that are not graphlike, beside rates found by enumerating every error. */
class AnyCodeTest {
  private static final String FIVE = "stabilizers:XZZXI,IXZZX,XIXZZ,ZXIXZ";
  private static final String STEANE =
      "stabilizers:XXXXIII,IXXIXXI,IIXXIXX,ZZZZIII,IZZIZZI,IIZZIZZ";
  private static final int SHOTS = 60_000;

  /** The errors that the checks cannot tell apart, by what they do to the logical qubits. */
  private static Map<List<Boolean>, Map<List<Boolean>, Double>> classes(
      StabilizerCode code, ToDoubleFunction<Pauli> chance) {
    LogicalBasis basis = LogicalBasis.of(code);
    List<Pauli> logicals = List.of(basis.x(0), basis.z(0));
    Map<List<Boolean>, Map<List<Boolean>, Double>> classes = new HashMap<>();
    for (long bits = 0; bits < 1L << (2 * code.n()); bits++) {
      Pauli error = Pauli.of(ones(bits % (1L << code.n())), ones(bits >> code.n()));
      classes
          .computeIfAbsent(
              code.checks().stream().map(error::commutesWith).toList(), key -> new HashMap<>())
          .merge(
              logicals.stream().map(error::commutesWith).toList(),
              chance.applyAsDouble(error),
              Double::sum);
    }
    return classes;
  }

  private static int[] ones(long bits) {
    return BitSet.valueOf(new long[] {bits}).stream().toArray();
  }

  private static double leastRate(StabilizerCode code, ToDoubleFunction<Pauli> chance) {
    return 1
        - classes(code, chance).values().stream()
            .mapToDouble(c -> Collections.max(c.values()))
            .sum();
  }

  private static SampledPoint run(String code, String noise, double p, int shots) {
    Simulation simulation = Simulation.of(List.of(Experiment.of(Codes.open(code), noise)), p);
    return simulation.seed(1).maxShots(shots).maxErrors(shots).run().get(0);
  }

  private static void assertRate(SampledPoint point, double exact) {
    double error = Math.sqrt(exact * (1 - exact) / (double) point.shots());
    assertThat(point.rate().value()).isCloseTo(exact, within(4 * error));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.1})
  void theFiveQubitCodeFailsAtItsExactRateUnderDepolarizingNoise(double p) {
    double exact =
        leastRate(
            Codes.open(FIVE).code(),
            e -> Math.pow(p / 3, e.weight()) * Math.pow(1 - p, 5 - e.weight()));
    SampledPoint point = run(FIVE, "depolarizing", p, SHOTS);
    assertThat(point.decoder()).isEqualTo("bp-osd");
    assertRate(point, exact);
  }

  @Test
  void theSteaneCodeFailsAtItsExactRateUnderBitFlips() {
    ToDoubleFunction<Pauli> chance =
        e ->
            e.part(Basis.Z).length > 0
                ? 0
                : Math.pow(0.08, e.weight()) * Math.pow(0.92, 7 - e.weight());
    assertRate(run(STEANE, "bit-flip", 0.08, SHOTS), leastRate(Codes.open(STEANE).code(), chance));
  }

  /** Any three qubits hold both logicals, and no two hold any. */
  @Test
  void erasureOfTheFiveQubitCodeIsExact() {
    double p = 0.3;
    double lost =
        10 * Math.pow(p, 3) * Math.pow(1 - p, 2) + 5 * Math.pow(p, 4) * (1 - p) + Math.pow(p, 5);
    SampledPoint point = run(FIVE, "erasure", p, SHOTS);
    assertRate(point, 0.75 * lost);
    assertThat(point.uncorrectable().orElseThrow() / (double) SHOTS).isCloseTo(lost, within(0.006));
  }

  /** Seven of the sets of three hold the logicals, as do all but seven of four, and all larger. */
  @Test
  void erasureOfTheSteaneCodeIsExact() {
    int[] fatal = {0, 0, 0, 7, 28, 21, 7, 1};
    double lost =
        IntStream.range(0, 8)
            .mapToDouble(w -> fatal[w] * Math.pow(0.3, w) * Math.pow(0.7, 7 - w))
            .sum();
    assertRate(run(STEANE, "erasure", 0.3, SHOTS), 0.75 * lost);
  }

  @ParameterizedTest
  @CsvSource({"bit-flip, 0.02", "phase-flip, 0.02", "biased:10, 0.02", "phenomenological, 0.004"})
  void aLargerThreeDimensionalTorusFailsLess(String noise, double p) {
    assertThat(run("toric-3d:3", noise, p, 1_500).errors() * 2)
        .isLessThanOrEqualTo(run("toric-3d:2", noise, p, 1_500).errors());
  }

  @ParameterizedTest
  @ValueSource(strings = {"circuit", "si1000"})
  void aCodeThatIsNotGraphlikeRunsAsACircuit(String noise) {
    assertThat(run(STEANE, noise, 0.0003, 3_000).rate().high())
        .isLessThan(run(STEANE, noise, 0.005, 1_000).rate().low());
  }
}
