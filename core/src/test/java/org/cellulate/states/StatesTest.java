package org.cellulate.states;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.BruteForce;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.code.SampleCodes;
import org.cellulate.code.StabilizerCode;
import org.cellulate.family.Families;
import org.cellulate.logical.LogicalBasis;
import org.junit.jupiter.api.Test;

class StatesTest {
  @Test
  void eachStateSatisfiesTheSignedChecksAndIsNamedByItsLogicalZs() {
    Random random = new Random(8);
    for (int trial = 0; trial < 100; trial++) {
      CssCode code = Amplitudes.signedCode(2 + trial % 7, random);
      LogicalBasis basis = LogicalBasis.of(code);
      Map<String, List<String>> states = Codewords.of(code).states();
      assertThat(states).hasSize(1 << code.k());
      double[] zero = Amplitudes.of(states.values().iterator().next(), code.n());
      states.forEach(
          (name, strings) -> {
            double[] state = Amplitudes.of(strings, code.n());
            double[] flipped = zero;
            assertThat(strings.stream().map(string -> string.replace("-", ""))).isSorted();
            assertThat(Amplitudes.overlap(state, Amplitudes.project(code, state)))
                .isCloseTo(1, within(1e-9));
            for (int i = 0; i < code.k(); i++) {
              assertThat(Amplitudes.overlap(state, Amplitudes.apply(basis.z(i), state)))
                  .isCloseTo(name.charAt(i) == '0' ? 1 : -1, within(1e-9));
              flipped = name.charAt(i) == '0' ? flipped : Amplitudes.apply(basis.x(i), flipped);
            }
            assertThat(Amplitudes.overlap(state, flipped)).isCloseTo(1, within(1e-9));
          });
    }
  }

  @Test
  void enumeratorsAgreeWithBruteForce() {
    Random random = new Random(9);
    for (int trial = 0; trial < 60; trial++) {
      StabilizerCode code = SampleCodes.random(1 + trial % 7, trial % 2 == 0, random);
      BruteForce truth = new BruteForce(code);
      long[] stabilizers = truth.stabilizersByWeight();
      long[] logicals = truth.logicalsByWeight(Basis.values());
      WeightEnumerators found = WeightEnumerators.of(code, 1);
      for (int weight = 0; weight <= code.n(); weight++) {
        assertThat(found.stabilizer().get(weight)).isEqualTo(stabilizers[weight]);
        assertThat(found.normalizer().get(weight))
            .isEqualTo(stabilizers[weight] + logicals[weight]);
      }
    }
  }

  @Test
  void manyBlocksOfSeveralWordsGiveBinomialCounts() {
    int pairs = 22;
    List<Pauli> checks =
        IntStream.range(0, pairs).mapToObj(i -> Pauli.of(Basis.Z, 2 * i, 2 * i + 1)).toList();
    List<BigInteger> found =
        WeightEnumerators.of(StabilizerCode.of(2 * pairs, checks), 3).stabilizer();
    long binomial = 1;
    for (int i = 0; i <= pairs; i++) {
      assertThat(found.get(2 * i)).isEqualTo(binomial);
      binomial = binomial * (pairs - i) / (i + 1);
    }
  }

  /** Each of the 4^n errors takes the code space to a level, and each syndrome is hit alike. */
  @Test
  void spectraAgreeWithTheSyndromesOfAllErrors() {
    Random random = new Random(10);
    for (int trial = 0; trial < 60; trial++) {
      int n = 1 + trial % 5;
      List<Pauli> checks = new ArrayList<>(SampleCodes.random(n, trial % 2 == 0, random).checks());
      checks.addAll(List.copyOf(checks).subList(0, random.nextInt(checks.size() + 1)));
      Map<Integer, Integer> errorsByEnergy = new TreeMap<>();
      for (int error = 0; error < 1 << (2 * n); error++) {
        Pauli pauli = SampleCodes.pauli(error >> n, error % (1 << n));
        errorsByEnergy.merge(
            checks.stream().mapToInt(check -> check.commutesWith(pauli) ? -1 : 1).sum(),
            1,
            Integer::sum);
      }
      assertThat(Spectrum.of(StabilizerCode.of(n, checks), 1).levels())
          .isEqualTo(
              errorsByEnergy.entrySet().stream()
                  .map(e -> new Spectrum.Level(e.getKey(), BigInteger.valueOf(e.getValue() >> n)))
                  .toList());
    }
  }

  @Test
  void aLargeTorusHasFourGroundStatesAndItsAnyonsComeInPairs() {
    List<Spectrum.Level> levels = Spectrum.of(Families.open("toric:10").asCss().code(), 1).levels();
    assertThat(levels)
        .startsWith(
            new Spectrum.Level(-200, BigInteger.valueOf(4)),
            new Spectrum.Level(-196, BigInteger.valueOf(4 * 100 * 99)));
    assertThat(levels.stream().map(Spectrum.Level::degeneracy).reduce(BigInteger::add))
        .contains(BigInteger.TWO.pow(200));
  }
}
