package org.cellulate.code;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cellulate.distance.Distance;
import org.cellulate.distance.Effort;
import org.cellulate.distance.Parameters;
import org.cellulate.logical.Classification;
import org.cellulate.logical.Effect;
import org.cellulate.logical.LogicalBasis;
import org.junit.jupiter.api.Test;

class SubsystemCodeTest {
  private static List<Pauli> baconShor(int rows, int columns) {
    List<Pauli> gauge = new ArrayList<>();
    for (int qubit = 0; qubit < rows * columns; qubit++) {
      if (qubit / columns + 1 < rows) {
        gauge.add(Pauli.of(Basis.X, qubit, qubit + columns));
      }
      if (qubit % columns + 1 < columns) {
        gauge.add(Pauli.of(Basis.Z, qubit, qubit + 1));
      }
    }
    return gauge;
  }

  private static boolean commutes(long operator, Collection<Long> others) {
    return others.stream()
        .allMatch(other -> Long.bitCount(other & Long.rotateLeft(operator, 32)) % 2 == 0);
  }

  private static Set<Long> group(List<Pauli> generators) {
    Set<Long> group = new HashSet<>(Set.of(0L));
    for (Pauli generator : generators) {
      long packed = BruteForce.pack(generator);
      group.addAll(group.stream().map(member -> member ^ packed).toList());
    }
    return group;
  }

  private static List<Pauli> randomGauge(int n, boolean css, Random random) {
    List<Pauli> gauge = new ArrayList<>(SampleCodes.random(n, css, random).checks());
    for (int extra = random.nextInt(3); extra > 0; extra--) {
      int x = random.nextInt(1 << n);
      int z = random.nextInt(1 << n);
      gauge.add(
          !css
              ? SampleCodes.pauli(x, z)
              : extra == 1 ? SampleCodes.pauli(x, 0) : SampleCodes.pauli(0, z));
    }
    return css && random.nextBoolean() ? Disguises.of(n, gauge, random) : gauge;
  }

  @Test
  void smallCodesAgreeWithBruteForce() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int n = 3 + random.nextInt(4);
      compareWithBruteForce(n, randomGauge(n, trial % 2 == 0, random), random);
    }
    compareWithBruteForce(6, Disguises.of(6, baconShor(2, 3), random), random);
    // A product in place of one generator puts three letters on a qubit.
    List<Pauli> mixed = baconShor(2, 3);
    mixed.add(mixed.get(0).unsignedProduct(mixed.get(1)));
    compareWithBruteForce(6, mixed, random);
  }

  private static void compareWithBruteForce(int n, List<Pauli> gauge, Random random) {
    SubsystemCode code = SubsystemCode.of(n, gauge);
    List<Long> generators = gauge.stream().map(BruteForce::pack).toList();
    Set<Long> group = group(gauge);
    Set<Long> centre =
        group.stream().filter(each -> commutes(each, generators)).collect(Collectors.toSet());
    assertEquals(centre, group(code.stabilizers()));
    assertEquals(group.size(), centre.size() << (2 * code.gaugeQubits()));
    assertEquals(1 << n, centre.size() << (code.k() + code.gaugeQubits()));
    LongFunction<Effect.Kind> kind =
        each ->
            !commutes(each, centre)
                ? Effect.Kind.DETECTED
                : centre.contains(each)
                    ? Effect.Kind.STABILIZER
                    : group.contains(each) ? Effect.Kind.GAUGE : Effect.Kind.LOGICAL;
    List<Pauli> all =
        IntStream.range(0, 1 << (2 * n))
            .mapToObj(bits -> SampleCodes.pauli(bits >> n, bits % (1 << n)))
            .toList();
    OptionalInt least =
        all.stream()
            .filter(each -> kind.apply(BruteForce.pack(each)) == Effect.Kind.LOGICAL)
            .mapToInt(Pauli::weight)
            .min();
    Optional<Distance> found = Parameters.of(code, Effort.standard().withThreads(1)).distance();
    assertEquals(least, found.map(Distance::exact).orElse(OptionalInt.empty()), gauge.toString());
    found.ifPresent(
        d -> assertEquals(Effect.Kind.LOGICAL, kind.apply(BruteForce.pack(d.witness()))));

    List<Pauli> tried = new ArrayList<>(gauge);
    random.ints(20, 0, all.size()).forEach(i -> tried.add(all.get(i)));
    for (Effect effect : Classification.of(code, tried).effects()) {
      assertEquals(kind.apply(BruteForce.pack(effect.operator())), effect.kind());
    }
    LogicalBasis basis = LogicalBasis.of(code);
    assertEquals(code.k(), basis.size());
    for (int i = 0; i < code.k(); i++) {
      assertTrue(
          commutes(BruteForce.pack(basis.x(i)), generators)
              && commutes(BruteForce.pack(basis.z(i)), generators));
      for (int j = 0; j < code.k(); j++) {
        assertEquals(i != j, basis.x(i).commutesWith(basis.z(j)));
        assertTrue(basis.x(i).commutesWith(basis.x(j)) && basis.z(i).commutesWith(basis.z(j)));
      }
    }
  }

  @Test
  void baconShorIsExactWithNoTimeToSearch() {
    List<Pauli> gauge = baconShor(21, 30);
    Collections.shuffle(gauge, new Random(2));
    SubsystemCode code = SubsystemCode.of(630, gauge);
    Parameters found =
        Parameters.of(code, Effort.standard().withTimeLimit(Duration.ZERO).withCounts(true));
    assertEquals("[[630,1,21]]", found.toString());
    assertEquals(20 * 29, code.gaugeQubits());
    // A dressed X takes any one qubit from each column.
    assertEquals(
        BigInteger.valueOf(21).pow(30),
        found.distance(Basis.X).orElseThrow().count().orElseThrow());
  }

  @Test
  void gaugeOperatorsOnAllPairsStillGiveGraphlikeStabilizers() {
    int side = 7;
    List<Pauli> gauge = new ArrayList<>();
    for (int first = 0; first < side * side; first++) {
      for (int second = 0; second < first; second++) {
        if (first % side == second % side || first / side == second / side) {
          gauge.add(Pauli.of(first % side == second % side ? Basis.X : Basis.Z, first, second));
        }
      }
    }
    SubsystemCode code = SubsystemCode.of(side * side, gauge);
    assertTrue(((CssCode) StabilizerCode.of(code.n(), code.stabilizers())).isGraphlike());
    assertEquals("[[49,1,7]]", Parameters.of(code).toString());
  }

  @Test
  void errorsThatDifferByAGaugeOperatorAreCorrectableTogether() {
    SubsystemCode code = SubsystemCode.of(9, baconShor(3, 3));
    assertTrue(
        Classification.of(code, List.of(Pauli.parse("X0"), Pauli.parse("X3"))).isCorrectable());
    assertFalse(
        Classification.of(code, List.of(Pauli.parse("X0"), Pauli.parse("X4X8"))).isCorrectable());
  }
}
