package org.cellulate.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.cellulate.code.CssCode;
import org.cellulate.distance.Parameters;
import org.cellulate.family.Families;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurfaceTest {
  private static Surface family(String name) {
    return Families.open(name).surface().orElseThrow();
  }

  @Test
  void theGluingDecidesTheKindOfSurface() {
    var klein = Surface.builder().addFace(0, 1, ~0, 1).build();
    assertThat(klein.vertices()).isOne();
    assertThat(Topology.of(klein))
        .returns(false, Topology::isOrientable)
        .returns(2, Topology::genus);
    var moebius = Surface.builder().addFace(0, 1, 0, 2).build();
    assertThat(Topology.of(moebius)).returns(1, Topology::holes).returns(1, Topology::genus);
    var twoTori = Surface.builder().addFace(0, 1, ~0, ~1).addFace(2, 3, ~2, ~3).build();
    assertThat(Topology.of(twoTori)).returns(2, Topology::components).returns(2, Topology::genus);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "toric:3|[[162,2,9]]",
        "klein:2|[[72,2,6]]",
        "planar:2,3|[[60,1,4]]",
        "projective:2|[[72,1,6]]"
      })
  void refiningByThreeGivesTheFinerLattice(String name, String expected) {
    assertThat(Parameters.of(CssCode.of(family(name).refine(3)))).hasToString(expected);
  }

  @Test
  void genusTwoWithTwoClosedAndThreeOpenHolesHasSevenLogicalQubits() {
    var surface = family("toric:8").connectedSum(family("toric:8"));
    for (int hole = 0; hole < 5; hole++) {
      int face = 10 + 20 * hole;
      int[] rim =
          IntStream.range(surface.start(face), surface.end(face)).map(surface::edge).toArray();
      surface = hole < 3 ? surface.punch(face).open(rim) : surface.punch(face);
    }
    assertThat(CssCode.of(surface).k()).isEqualTo(7);
  }

  @Test
  void impossibleSurfacesAreRefusedWithTheirCause() {
    assertThatThrownBy(() -> Surface.builder().addFace(0, 1).addFace(0).addFace(0).build())
        .hasMessageContaining("edge 0 is on 3 face sides (faces 0, 1 and 2)");
    assertThatThrownBy(() -> family("toric:3").open(0)).hasMessageContaining("not on the boundary");
    assertThatThrownBy(() -> family("toric:4").punch(0, 5)).hasMessageContaining("pinch");
    assertThatThrownBy(() -> family("toric:4").punch(16)).hasMessageContaining("0 to 15");
    assertThatThrownBy(() -> family("polyhedron:tetrahedron").refine(2))
        .hasMessageContaining("3 sides");
    assertThatThrownBy(() -> family("toric:3").refine(100_000)).hasMessageContaining("limit");
    assertThatThrownBy(() -> family("planar:2,1").dual()).hasMessageContaining("two open ends");
  }
}
