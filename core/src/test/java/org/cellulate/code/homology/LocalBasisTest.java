package org.cellulate.code.homology;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.SampleCodes;
import org.cellulate.family.Families;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.surface.RandomSurfaces;
import org.cellulate.surface.Surface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocalBasisTest {
  private static ShortBasis checkedBasis(CssCode code) {
    ShortBasis basis = LocalBasis.of(code);
    assertThat(basis.x()).hasSize(code.k()).hasSameSizeAs(basis.z());
    Crossings crossings = new Crossings(code.n(), basis.z());
    for (int i = 0; i < code.k(); i++) {
      assertThat(crossings.of(basis.x().get(i))).containsExactly(i);
    }
    for (Basis type : Basis.values()) {
      SparseMatrix checks = code.checks(type.other());
      Crossings syndromes =
          new Crossings(code.n(), IntStream.range(0, checks.rows()).mapToObj(checks::row).toList());
      assertThat(type == Basis.X ? basis.x() : basis.z())
          .allMatch(cycle -> syndromes.of(cycle).length == 0);
    }
    return basis;
  }

  @ParameterizedTest
  @CsvSource({"3, 3", "8, 3", "12, 2"})
  void mixedHolesHaveBothTypesNearTheDistanceInAnyOrder(int holes, int size) {
    CssCode code = Families.mixedHoles(holes, holes, size).code();
    for (CssCode each : List.of(code, SampleCodes.shuffled(code, new Random(1)))) {
      IntSummaryStatistics weights = checkedBasis(each).weights();
      assertThat(weights.getAverage()).isLessThan(2 * size + 2);
      assertThat(weights.getMax()).isLessThanOrEqualTo(6 * size);
    }
  }

  @Test
  void randomSurfacesGetASymplecticBasisThatIsNoHeavier() {
    Random random = new Random(2);
    Surface start = Families.genus(3, 4).surface().orElseThrow();
    for (int trial = 0; trial < 120; trial++) {
      CssCode code =
          CssCode.of(
              trial % 2 == 0
                  ? RandomSurfaces.gluing(random, 60)
                  : RandomSurfaces.holed(random, start));
      assertThat(checkedBasis(code).weights().getSum())
          .isLessThanOrEqualTo(ShortBasis.of(code).weights().getSum());
    }
  }
}
