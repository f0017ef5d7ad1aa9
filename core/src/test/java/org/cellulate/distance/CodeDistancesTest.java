package org.cellulate.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellulate.code.Basis;
import org.cellulate.code.BruteForce;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.code.SampleCodes;
import org.cellulate.code.StabilizerCode;
import org.cellulate.family.Families;
import org.cellulate.states.WeightEnumerators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodeDistancesTest {
  private static final Effort COUNTING =
      Effort.standard().withCounts(true).withTimeLimit(Duration.ofMinutes(5));

  private static void assertExact(StabilizerCode code, Distance found, int d, long count) {
    assertThat(found.exact()).hasValue(d);
    assertThat(found.count()).contains(BigInteger.valueOf(count));
    assertLogical(code, found.witness());
  }

  /** A logical commutes with the checks, and lowers k when it joins them. */
  private static void assertLogical(StabilizerCode code, Pauli witness) {
    List<Pauli> more = new ArrayList<>(code.checks());
    more.add(witness);
    assertThat(StabilizerCode.of(code.n(), more).k()).isEqualTo(code.k() - 1);
  }

  @Test
  void randomCodesAgreeWithBruteForceAndNoBoundExcludesTheTruth() {
    Random random = new Random(3);
    for (int trial = 0; trial < 300; trial++) {
      boolean css = trial % 2 == 0;
      StabilizerCode code = SampleCodes.random(2 + random.nextInt(css ? 12 : 7), css, random);
      BruteForce truth = new BruteForce(code);
      Parameters found = Parameters.of(code, COUNTING);
      Parameters hurried = Parameters.of(code, COUNTING.withTimeLimit(Duration.ZERO));
      assertThat(found.k()).isEqualTo(truth.k());
      if (code instanceof CssCode) {
        for (Basis basis : Basis.values()) {
          compare(
              code, found.distance(basis), hurried.distance(basis), truth.logicalsByWeight(basis));
        }
      } else {
        compare(code, found.distance(), hurried.distance(), truth.logicalsByWeight(Basis.values()));
      }
    }
  }

  private static void compare(
      StabilizerCode code, Optional<Distance> found, Optional<Distance> hurried, long[] truth) {
    int d = BruteForce.least(truth);
    assertExact(code, found.orElseThrow(), d, truth[d]);
    assertThat(d).isBetween(hurried.orElseThrow().lower(), hurried.orElseThrow().upper());
    assertLogical(code, hurried.orElseThrow().witness());
  }

  @Test
  void largerDenseCodesAgreeWithTheirWeightEnumerators() {
    Random random = new Random(13);
    for (int trial = 0; trial < 24; trial++) {
      StabilizerCode code = SampleCodes.random(18 + trial / 4, false, random);
      WeightEnumerators truth = WeightEnumerators.of(code, 1);
      long[] logicals = new long[code.n() + 1];
      Arrays.setAll(
          logicals,
          w -> truth.normalizer().get(w).subtract(truth.stabilizer().get(w)).longValueExact());
      int d = BruteForce.least(logicals);
      assertExact(code, Parameters.of(code, COUNTING).distance().orElseThrow(), d, logicals[d]);
      assertThat(Parameters.of(code, COUNTING.withCounts(false)).distance().orElseThrow().exact())
          .hasValue(d);
    }
  }

  @Test
  void theFiveQubitCodeHasThirtyLogicalsOfWeightThree() {
    StabilizerCode code = SampleCodes.fiveQubit();
    assertExact(code, Parameters.of(code, COUNTING).distance().orElseThrow(), 3, 30);
  }

  /** The classical codes have 253 words of weight 7, and 4,324 of weight 11. */
  @ParameterizedTest
  @CsvSource({"23, 7, 253", "47, 11, 4324"})
  void quadraticResidueCodesHaveTheirClassicalCodesLightestWords(int p, int d, int count) {
    int[] word = IntStream.rangeClosed(0, p / 2).map(i -> i * i % p).toArray();
    CssCode code = SampleCodes.cyclic(p, word);
    Parameters found = Parameters.of(code, COUNTING);
    assertThat(found.k()).isEqualTo(1);
    for (Basis basis : Basis.values()) {
      assertExact(code, found.distance(basis).orElseThrow(), d, count);
    }
  }

  /** The codes of Bravyi et al., built from their polynomials. */
  static Stream<Arguments> bicycleCodes() {
    int[][] terms = {{9, 0}, {0, 1}, {0, 2}, {0, 0}, {2, 0}, {7, 0}};
    return Stream.of(
        Arguments.of("[[72,12,6]]", SampleCodes.bicycle(6, 6, 1, 2)),
        Arguments.of("[[90,8,10]]", SampleCodes.bicycle(15, 3, terms)),
        Arguments.of("[[108,8,10]]", SampleCodes.bicycle(9, 6, 1, 2)),
        Arguments.of("[[288,12,18]]", SampleCodes.bicycle(12, 12, 2, 7)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("bicycleCodes")
  void bicycleCodesAreProvedToBeAsPublished(String published, CssCode code) {
    Parameters found = Parameters.of(code, Effort.standard().withTimeLimit(Duration.ofMinutes(5)));
    assertThat(found).hasToString(published);
    for (Basis basis : Basis.values()) {
      assertLogical(code, found.distance(basis).orElseThrow().witness());
    }
  }

  @Test
  void theGrossCodeIsProvedInAnyOrderOfItsQubits() {
    CssCode code = SampleCodes.shuffled(SampleCodes.bicycle(12, 6, 1, 2), new Random(4));
    Parameters found = Parameters.of(code, COUNTING);
    assertThat(found).hasToString("[[144,12,12]]");
    for (Basis basis : Basis.values()) {
      assertLogical(code, found.distance(basis).orElseThrow().witness());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 8})
  void theShuffledThreeTorusHasMembranesOfAreaLSquared(int size) {
    CssCode code =
        SampleCodes.shuffled(Families.open("toric-3d:" + size).asCss().code(), new Random(size));
    for (Basis membranes : Basis.values()) {
      CssCode side = membranes == Basis.X ? code : code.dual();
      Parameters found = Parameters.of(side, COUNTING.withCounts(false));
      assertThat(found.k()).isEqualTo(3);
      assertThat(found.distance(membranes).orElseThrow().exact()).hasValue(size * size);
      assertThat(found.distance(membranes.other()).orElseThrow().exact()).hasValue(size);
      assertLogical(side, found.distance(membranes).orElseThrow().witness());
    }
  }

  /** There are L planes and L² lines in each of three directions. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void theThreeTorusHasOnlyFlatLightestLogicals(int size) {
    CssCode code = Families.open("toric-3d:" + size).asCss().code();
    Parameters found = Parameters.of(code, COUNTING);
    assertExact(code, found.distance(Basis.X).orElseThrow(), size * size, 3L * size);
    assertExact(code, found.distance(Basis.Z).orElseThrow(), size, 3L * size * size);
  }

  @Test
  void redundantChecksChangeNothingWhereThereAreMoreLogicalsThanSignatureBits() {
    CssCode plain = Families.open("rhombus:9,9").asCss().code();
    List<Pauli> twice = new ArrayList<>(plain.checks());
    twice.addAll(plain.checks());
    Parameters found = Parameters.of(StabilizerCode.of(plain.n(), twice), COUNTING);
    assertThat(found.k()).isEqualTo(162);
    for (Basis basis : Basis.values()) {
      Distance graphlike = Parameters.of(plain, COUNTING).distance(basis).orElseThrow();
      long count = graphlike.count().orElseThrow().longValueExact();
      assertExact(plain, found.distance(basis).orElseThrow(), graphlike.lower(), count);
    }
  }

  @Test
  void aSearchThatRunsOutOfTimeGivesBoundsAndNoCount() {
    CssCode code = SampleCodes.bicycle(12, 12, 2, 7);
    Parameters found = Parameters.of(code, COUNTING.withTimeLimit(Duration.ofMillis(20)));
    Distance side = found.distance(Basis.X).orElseThrow();
    assertThat(18).isBetween(side.lower(), side.upper());
    assertThat(side.count()).isEmpty();
    assertLogical(code, side.witness());
  }

  @Test
  void anInterruptCancelsTheSearch() {
    Effort interrupting =
        COUNTING
            .withThreads(1)
            .withProgress((s, done, total) -> Thread.currentThread().interrupt());
    assertThatThrownBy(() -> Parameters.of(SampleCodes.bicycle(12, 6, 1, 2), interrupting))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
