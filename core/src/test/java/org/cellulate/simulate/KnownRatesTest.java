package org.cellulate.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.decode.Decoders;
import org.cellulate.design.Design;
import org.cellulate.family.Families;
import org.cellulate.gf2.SparseMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rates from exact enumeration, from closed forms, and from PyMatching. */
class KnownRatesTest {
  private static List<SampledPoint> run(Design<?> code, String noise, int shots, double... p) {
    return sweep(Experiment.of(code, noise), shots, p).threads(2).run();
  }

  private static Simulation sweep(Experiment experiment, int shots, double... p) {
    return Simulation.of(List.of(experiment), p).seed(1).maxShots(shots).maxErrors(shots);
  }

  private static void assertRate(long hits, long shots, double expected) {
    double error = Math.sqrt(expected * (1 - expected) / (double) shots);
    assertThat((double) hits / shots).isCloseTo(expected, within(4 * error));
  }

  /** Returns separate copies of a code, so that k is as large as wanted. */
  private static Design<CssCode> copies(CssCode code, int count) {
    List<SparseMatrix> sides = new ArrayList<>();
    for (Basis basis : Basis.values()) {
      SparseMatrix.Builder checks = SparseMatrix.builder(code.n() * count);
      for (int copy = 0; copy < count; copy++) {
        int first = copy * code.n();
        for (int row = 0; row < code.checks(basis).rows(); row++) {
          checks.addRow(IntStream.of(code.checks(basis).row(row)).map(q -> first + q).toArray());
        }
      }
      sides.add(checks.build());
    }
    return Design.of("copies", CssCode.of(sides.get(0), sides.get(1)));
  }

  /** Returns three qubits that outvote one bit flip, and have no guard against phase flips. */
  private static Design<CssCode> repetition() {
    SparseMatrix z = SparseMatrix.of(3, new int[] {0, 1}, new int[] {1, 2});
    return Design.of("repetition", CssCode.of(SparseMatrix.of(3), z));
  }

  @ParameterizedTest
  @CsvSource({
    "optimal-toric:3, .017578 .309094 .759766, .009719 .206198 .597778",
    "toric:3, .012356 .310822 .830704, .006263 .183915 .629285"
  })
  void erasureGivesTheExactRates(String family, String uncorrectable, String failures) {
    List<SampledPoint> found =
        run(Families.open(family).asCss(), "erasure", 100_000, 0.1, 0.3, 0.5);
    for (int i = 0; i < 3; i++) {
      SampledPoint point = found.get(i);
      assertRate(point.errors(), point.shots(), Double.parseDouble(failures.split(" ", -1)[i]));
      assertRate(
          point.uncorrectable().orElseThrow(),
          point.shots(),
          Double.parseDouble(uncorrectable.split(" ", -1)[i]));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 200})
  void erasureOfManyCopiesFailsWhenAnyCopyWould(int count) {
    Design<CssCode> many = copies(Families.open("optimal-toric:3").asCss().code(), count);
    SampledPoint point = run(many, "erasure", 6_000, 0.1).get(0);
    assertRate(point.errors(), point.shots(), 1 - Math.pow(1 - .009719, count));
    assertRate(
        point.uncorrectable().orElseThrow(), point.shots(), 1 - Math.pow(1 - .017578, count));
  }

  @Test
  void matchingOfManyCopiesFailsWhenAnyCopyWould() {
    double one = 3 * 0.02 * 0.02 * 0.98 + 0.02 * 0.02 * 0.02;
    SampledPoint point = run(copies(repetition().code(), 300), "bit-flip", 10_000, 0.02).get(0);
    assertRate(point.errors(), point.shots(), 1 - Math.pow(1 - one, 300));
    assertThat(point.rate().perQubit(300).value()).isCloseTo(one, within(one / 10));
  }

  @ParameterizedTest
  @CsvSource({
    "bit-flip, 1, 0, 0",
    "phase-flip, 0, 0, 1",
    "depolarizing, 1, 1, 1",
    "biased:0.5, 1, 1, 1",
    "biased:10, 1, 1, 20",
    "biased:0, 1, 1, 0"
  })
  void pauliNoiseOnThreeQubitsGivesTheEnumeratedRate(String noise, int x, int y, int z) {
    double p = 0.3;
    double[] chances = {1 - p, p * x / (x + y + z), p * z / (x + y + z), p * y / (x + y + z)};
    double expected = 0;
    for (int error = 0; error < 64; error++) {
      boolean outvoted = Integer.bitCount(error & 0b010101) >= 2;
      boolean dephased = Integer.bitCount(error & 0b101010) % 2 == 1;
      if (outvoted || dephased) {
        expected += chances[error & 3] * chances[(error >> 2) & 3] * chances[error >> 4];
      }
    }
    SampledPoint point = run(repetition(), noise, 100_000, p).get(0);
    assertRate(point.errors(), point.shots(), expected);
  }

  @Test
  void aBareQubitFailsWhenEitherFlipComesAnOddNumberOfRounds() {
    Design<CssCode> bare = Design.of("bare", CssCode.of(SparseMatrix.of(1), SparseMatrix.of(1)));
    SampledPoint point =
        sweep(Experiment.of(bare, "phenomenological").rounds(4), 50_000, 0.05)
            .threads(1)
            .run()
            .get(0);
    assertRate(point.errors(), point.shots(), 1 - Math.pow((1 + Math.pow(0.9, 4)) / 2, 2));
  }

  @ParameterizedTest
  @CsvSource({
    "toric:8, 0.05, .0184, 30000",
    "toric:16, 0.05, .0014, 20000",
    "toric:8, 0.1, .263, 5000",
    "toric:16, 0.1, .242, 3000",
    "toric:32, 0.1, .216, 1000",
    "'mixed-holes:2,2,2', 0.02, .0270, 20000",
    "'mixed-holes:8,8,3', 0.01, .0086, 5000"
  })
  void phaseFlipsFailAsOftenAsWithPyMatching(String family, double p, double rate, int shots) {
    SampledPoint point = run(Families.open(family).asCss(), "phase-flip", shots, p).get(0);
    assertRate(point.errors(), point.shots(), rate);
  }

  @ParameterizedTest
  @CsvSource({"bit-flip, 0", "phenomenological, 0", "erasure, 0.9375"})
  void nothingFailsWithoutNoiseAndCertainFlipsAreUndone(String noise, double atOne) {
    List<SampledPoint> found = run(Families.open("toric:3").asCss(), noise, 2_000, 0, 1);
    assertThat(found.get(0).errors()).isZero();
    assertRate(found.get(1).errors(), 2_000, atOne);
  }

  @Test
  void theRotatedMemoryFailsAboutAsOftenAsStimsOwnCircuit() {
    Simulation sweep =
        sweep(
            Experiment.of(Families.open("rotated:5").asCss(), "circuit").basis(Basis.X),
            60_000,
            0.005);
    assertThat(sweep.decoder(Decoders.matching()).threads(2).run().get(0).rate().value())
        .isCloseTo(.0161, within(0.15 * .0161));
  }

  /** Codes this small cross a little above the threshold, by up to {@code drift}. */
  @ParameterizedTest
  @CsvSource({
    "erasure, 0.44:0.56:5, 6 10 14, 0.5, 0.005",
    "bit-flip, 0.085:0.12:5, 6 10 14, 0.103, 0.002",
    "depolarizing, 0.13:0.18:5, 6 10 14, 0.155, 0.003",
    "phenomenological, 0.022:0.036:5, 4 6 8, 0.029, 0.004"
  })
  void theToricCodeHasItsKnownThresholds(
      String noise, String range, String sizes, double known, double drift) {
    var codes = Stream.of(sizes.split(" ", -1)).map(size -> Families.open("toric:" + size).asCss());
    Simulation sweep =
        Simulation.of(SimulationTest.under(noise, codes.toList()), Simulation.strengths(range))
            .decoder(Decoders.matching())
            .seed(1)
            .maxShots(2_000);
    Threshold.Fit fit =
        Results.of(sweep.maxErrors(2_000).threads(2).run()).threshold().fit().orElseThrow();
    assertThat(fit.error()).isLessThan(known / 25);
    assertThat(fit.threshold()).isCloseTo(known, within(3 * fit.error() + drift));
  }
}
