package org.cellulate.memory.dropout;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellulate.code.Basis;
import org.cellulate.family.Families;
import org.junit.jupiter.api.Test;

/** Holds the code against linear algebra on its pieces, as bit masks. */
class MidCycleCodeTest {
  private static final int DIES = 150;

  private static BigInteger mask(int... qubits) {
    return Arrays.stream(qubits)
        .mapToObj(BigInteger.ONE::shiftLeft)
        .reduce(BigInteger.ZERO, BigInteger::xor);
  }

  private static List<BigInteger> pieces(MidCycleCode code, Basis type) {
    return code.pieces().stream()
        .filter(it -> it.type() == type)
        .map(it -> mask(it.qubits()))
        .toList();
  }

  private static List<BigInteger> stabilizers(MidCycleCode code, Basis type) {
    return code.stabilizers().stream()
        .filter(members -> code.pieces().get(members[0]).type() == type)
        .map(
            members ->
                mask(
                    Arrays.stream(members)
                        .flatMap(i -> Arrays.stream(code.pieces().get(i).qubits()))
                        .toArray()))
        .toList();
  }

  /** Returns a bit for each of the others with which an operator anticommutes. */
  private static BigInteger syndrome(BigInteger operator, List<BigInteger> others) {
    return mask(
        IntStream.range(0, others.size())
            .filter(i -> operator.and(others.get(i)).bitCount() % 2 == 1)
            .toArray());
  }

  private static int rank(Stream<BigInteger> rows) {
    Map<Integer, BigInteger> pivots = new HashMap<>();
    for (BigInteger row : rows.toList()) {
      BigInteger rest = row;
      while (pivots.containsKey(rest.bitLength())) {
        rest = rest.xor(pivots.get(rest.bitLength()));
      }
      if (rest.signum() != 0) {
        pivots.put(rest.bitLength(), rest);
      }
    }
    return pivots.size();
  }

  private static int gaugeQubits(MidCycleCode code) {
    List<BigInteger> z = pieces(code, Basis.Z);
    return rank(pieces(code, Basis.X).stream().map(x -> syndrome(x, z)));
  }

  @Test
  void everyPieceIsLiveAndJoinedByLiveCouplers() {
    for (int seed = 0; seed < DIES; seed++) {
      Damage damage = SampleDies.damage(seed);
      for (CheckPiece piece : SampleDies.code(damage).pieces()) {
        int[] qubits = piece.qubits();
        assertThat(Arrays.stream(qubits)).noneMatch(damage.qubits()::get).doesNotHaveDuplicates();
        for (int i = 1; i < qubits.length; i++) {
          int coupler = damage.die().coupler(qubits[i - 1], qubits[i]);
          assertThat(coupler)
              .as("die %s", seed)
              .isNotNegative()
              .isNotIn(damage.couplers().stream().boxed().toList());
        }
      }
    }
  }

  @Test
  void theStabilizersSpanAllProductsOfPiecesThatCommuteWithEveryPiece() {
    int withGaugeQubits = 0;
    for (int seed = 0; seed < DIES; seed++) {
      MidCycleCode code = SampleDies.code(SampleDies.damage(seed));
      int gaugeQubits = gaugeQubits(code);
      withGaugeQubits += gaugeQubits > 0 ? 1 : 0;
      for (Basis type : Basis.values()) {
        List<BigInteger> others = pieces(code, type.other());
        assertThat(stabilizers(code, type)).allMatch(it -> syndrome(it, others).signum() == 0);
        assertThat(rank(stabilizers(code, type).stream()))
            .as("die %s", seed)
            .isEqualTo(rank(pieces(code, type).stream()) - gaugeQubits);
      }
    }
    assertThat(withGaugeQubits).isGreaterThan(DIES / 10);
  }

  @Test
  void theLogicalQubitsAreThoseThatTheRanksLeave() {
    Set<Integer> seen = new HashSet<>();
    for (int seed = 0; seed < DIES; seed++) {
      MidCycleCode code = SampleDies.code(SampleDies.damage(seed));
      int k =
          code.usedQubits()
              + gaugeQubits(code)
              - rank(pieces(code, Basis.X).stream())
              - rank(pieces(code, Basis.Z).stream());
      seen.add(k);
      assertThat(code.logicalQubits()).as("die %s", seed).isEqualTo(k);
      for (Basis type : Basis.values()) {
        List<BigInteger> logicals =
            code.logicals(type).stream().map(MidCycleCodeTest::mask).toList();
        List<BigInteger> own = pieces(code, type);
        List<BigInteger> others = pieces(code, type.other());
        assertThat(logicals).hasSize(k).allMatch(it -> syndrome(it, others).signum() == 0);
        assertThat(rank(Stream.concat(own.stream(), logicals.stream())))
            .isEqualTo(rank(own.stream()) + k);
      }
    }
    assertThat(seen).contains(0, 1, 2);
  }

  @Test
  void theDistanceIsTheLeastWeightThatNoStabilizerSeesAndNoPiecesMake() {
    DieLayout die = new DieLayout(Families.open("rotated:3").chip().orElseThrow());
    Set<Integer> seen = new HashSet<>();
    for (int seed = 0; seed < 60; seed++) {
      MidCycleCode code = SampleDies.code(Damage.random(die, 0.06, 0.06, seed));
      for (Basis basis : Basis.values()) {
        List<BigInteger> checks = stabilizers(code, basis);
        List<BigInteger> harmless = pieces(code, basis.other());
        int rank = rank(harmless.stream());
        int least =
            upToWeight(4, code.used().stream().toArray(), 0)
                .filter(error -> syndrome(error, checks).signum() == 0)
                .filter(error -> rank(Stream.concat(harmless.stream(), Stream.of(error))) > rank)
                .mapToInt(BigInteger::bitCount)
                .min()
                .orElse(0);
        seen.add(least);
        assertThat(code.distance(basis)).as("die %s", seed).isEqualTo(least);
      }
    }
    assertThat(seen).contains(1, 2, 3);
  }

  private static Stream<BigInteger> upToWeight(int weight, int[] qubits, int from) {
    return Stream.concat(
        Stream.of(BigInteger.ZERO),
        IntStream.range(from, weight == 0 ? from : qubits.length)
            .boxed()
            .flatMap(
                i -> upToWeight(weight - 1, qubits, i + 1).map(rest -> rest.setBit(qubits[i]))));
  }
}
