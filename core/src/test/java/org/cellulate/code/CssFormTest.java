package org.cellulate.code;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.distance.Distance;
import org.cellulate.distance.Effort;
import org.cellulate.distance.Parameters;
import org.cellulate.family.Families;
import org.cellulate.internal.support.UnionFind;
import org.cellulate.logical.Effect;
import org.cellulate.logical.LogicalBasis;
import org.cellulate.noise.CodeNoise;
import org.cellulate.noise.ErrorModel;
import org.cellulate.surface.RandomSurfaces;
import org.cellulate.surface.Surface;
import org.junit.jupiter.api.Test;

class CssFormTest {
  private static final Effort COUNTING = Effort.standard().withCounts(true).withThreads(1);

  private static List<String> sides(Parameters found) {
    return Stream.of(Basis.values())
        .map(
            basis -> found.distance(basis).map(d -> d + " x " + d.count().orElseThrow()).orElse(""))
        .sorted()
        .toList();
  }

  @Test
  void disguisedSurfacesKeepTheirDistancesAndCounts() {
    Random random = new Random(1);
    for (int seed = 0; seed < 150; seed++) {
      Surface surface = RandomSurfaces.small(seed);
      CssCode plain = CssCode.of(surface);
      StabilizerCode hidden = Disguises.of(plain, random);
      Parameters found = Parameters.of(hidden, COUNTING);
      assertEquals(Parameters.of(plain).toString(), found.toString());
      // Each piece of a code may exchange its own two types.
      if (isOnePiece(plain)) {
        assertEquals(sides(Parameters.of(plain, COUNTING)), sides(found), "seed " + seed);
      }
      for (Basis basis : Basis.values()) {
        found
            .distance(basis)
            .ifPresent(
                d -> assertEquals(Effect.Kind.LOGICAL, Effect.of(hidden, d.witness()).kind()));
      }
    }
  }

  private static boolean isOnePiece(CssCode code) {
    UnionFind pieces = new UnionFind(code.n());
    for (Pauli check : code.checks()) {
      int[] qubits = check.qubits();
      Arrays.stream(qubits).forEach(qubit -> pieces.union(qubits[0], qubit));
    }
    return pieces.sets() == 1;
  }

  @Test
  void theCountOfAllLettersAndTheLogicalsAgreeWithBruteForce() {
    Random random = new Random(2);
    for (String name : List.of("rotated:3", "rotated:2,4", "toric:2", "color:3", "planar:2")) {
      StabilizerCode hidden = Disguises.of(Families.open(name).asCss().code(), random);
      BruteForce brute = new BruteForce(hidden);
      long[] counts = brute.logicalsByWeight(Basis.values());
      Distance found = Parameters.of(hidden, COUNTING).distance().orElseThrow();
      assertEquals(BruteForce.least(counts), found.exact().orElseThrow());
      assertEquals(counts[found.lower()], found.count().orElseThrow().longValue());
      LogicalBasis basis = LogicalBasis.of(hidden);
      assertTrue(
          brute.isLogical(BruteForce.pack(basis.x(0)))
              && brute.isLogical(BruteForce.pack(basis.z(0))));
      assertFalse(basis.x(0).commutesWith(basis.z(0)));
    }
  }

  @Test
  void theFormOfXzzxIsTheRotatedPatch() {
    for (int[] size : new int[][] {{3, 5}, {4, 4}, {6, 3}, {2, 5}, {1, 4}, {4, 1}}) {
      CssCode form = Families.xzzx(size[0], size[1]).code().cssForm().orElseThrow().code();
      assertEquals(Families.rotated(size[0], size[1]).code().checks(), form.checks());
    }
    assertTrue(Families.xzzx(3, 3).code().checks().contains(Pauli.parse("X0Z1Z3X4")));
  }

  @Test
  void threeLettersOnAQubitOrAnOddCycleLeaveNoForm() {
    assertTrue(SampleCodes.fiveQubit().cssForm().isEmpty());
    assertTrue(SampleCodes.parse("XXXX", "YYYY", "ZZZZ").cssForm().isEmpty());
    assertEquals("[[5,1,3]]", Parameters.of(SampleCodes.fiveQubit()).toString());
  }

  @Test
  void signsOnADisguisedTorusMustMultiplyToOne() {
    StabilizerCode torus = Disguises.of(Families.toric(4).code(), new Random(3));
    List<Pauli> checks = new ArrayList<>(torus.checks());
    checks.set(0, checks.get(0).negate());
    assertThrows(BadInputException.class, () -> StabilizerCode.of(torus.n(), checks));
    checks.set(5, checks.get(5).negate());
    assertEquals(2, StabilizerCode.of(torus.n(), checks).k());
  }

  @Test
  void noiseKeepsItsLettersAndItsPartsFollowTheForm() {
    StabilizerCode hidden = Disguises.of(Families.rotated(5, 5).code(), new Random(4));
    ErrorModel model = CodeNoise.pauli(hidden, 0.01, 0.02, 0.03);
    assertTrue(model.isGraphlike());
    for (int error = 0; error < 3 * hidden.n(); error++) {
      Pauli struck = Pauli.parse("XYZ".charAt(error % 3) + "" + error / 3);
      assertEquals(
          Effect.of(hidden, struck).syndrome(),
          Arrays.stream(model.errorDetectors().row(error)).boxed().toList());
    }
  }
}
