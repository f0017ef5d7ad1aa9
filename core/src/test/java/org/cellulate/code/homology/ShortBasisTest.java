package org.cellulate.code.homology;

import static org.assertj.core.api.Assertions.assertThat;

import org.cellulate.family.Families;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortBasisTest {
  private static ShortBasis basis(String name) {
    return ShortBasis.of(Families.open(name).asCss().code());
  }

  @Test
  void aTorusHasStraightLoops() {
    assertThat(basis("toric:5,9").z())
        .extracting(loop -> loop.length)
        .containsExactlyInAnyOrder(5, 9);
    assertThat(basis("toric:5,9").x())
        .extracting(loop -> loop.length)
        .containsExactlyInAnyOrder(5, 9);
  }

  @Test
  void eachClosedHoleHasItsRimAndTheShortestWayOut() {
    var basis = basis("square-holes:3,3,2");
    assertThat(basis.z()).hasSize(9).allMatch(loop -> loop.length == 8);
    assertThat(basis.x())
        .extracting(path -> path.length)
        .containsExactly(8, 8, 8, 8, 16, 8, 8, 8, 8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mixed-holes:8,8,2", "complete-graph:97", "hyperbolic:4,5,(a^2*b^2)^3"})
  void largeBasesAreSymplectic(String name) {
    var code = Families.open(name).asCss().code();
    var basis = ShortBasis.of(code);
    var crossings = new Crossings(code.n(), basis.z());
    assertThat(basis.x()).hasSize(code.k());
    for (int i = 0; i < code.k(); i++) {
      assertThat(crossings.of(basis.x().get(i))).containsExactly(i);
    }
  }
}
