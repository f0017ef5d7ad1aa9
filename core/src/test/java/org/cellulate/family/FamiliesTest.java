package org.cellulate.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.design.Design;
import org.cellulate.distance.Effort;
import org.cellulate.distance.Parameters;
import org.cellulate.surface.Surface;
import org.cellulate.surface.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FamiliesTest {
  private static Topology topology(String name) {
    return Topology.of(Families.open(name).surface().orElseThrow());
  }

  /** The table comes from an independent implementation. */
  @ParameterizedTest
  @CsvFileSource(resources = "parameters.tsv", delimiter = '\t', numLinesToSkip = 1)
  void eachRowOfTheReferenceTableMatches(
      String name, int n, int k, String dX, String dZ, String countX, String countZ) {
    var found =
        Parameters.of(Families.open(name).asCss().code(), Effort.standard().withCounts(true));
    var x = found.distance(Basis.X).orElseThrow();
    var z = found.distance(Basis.Z).orElseThrow();
    assertThat(List.of(found.n(), found.k())).containsExactly(n, k);
    assertThat(List.<Object>of(x, z, x.count().orElseThrow(), z.count().orElseThrow()))
        .map(String::valueOf)
        .containsExactly(dX, dZ, countX, countZ);
  }

  @Test
  void everyExampleBuildsAndHasACornerForEachSide() {
    for (var family : Families.catalogue()) {
      var design = Families.open(family.example());
      assertThat(design.name()).isEqualTo(family.example());
      design
          .geometry()
          .ifPresent(
              geometry ->
                  assertThat(geometry.corners()).isEqualTo(design.surface().orElseThrow().sides()));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 8})
  void closedSurfacesHaveTheirGenusAndDistance(int d) {
    assertThat(Parameters.of(Families.projective(d).code()))
        .hasToString("[[" + 2 * d * d + ",1," + d + "]]");
    assertThat(Parameters.of(Families.klein(d).code()))
        .hasToString("[[" + 2 * d * d + ",2," + d + "]]");
    assertThat(topology("klein:" + d).isOrientable()).isFalse();
    for (int g = 1; g <= 7; g++) {
      assertThat(Parameters.of(Families.genus(g, d).code()))
          .hasToString("[[" + g * (d * d + d % 2) + "," + 2 * g + "," + d + "]]");
      assertThat(Parameters.of(Families.crosscaps(g, d).code()))
          .hasToString("[[" + 2 * g * d * d + "," + g + "," + d + "]]");
      assertThat(topology("genus:" + g + "," + d))
          .returns(g, Topology::genus)
          .returns(true, Topology::isOrientable);
      assertThat(topology("crosscaps:" + g + "," + d))
          .returns(g, Topology::genus)
          .returns(false, Topology::isOrientable);
    }
  }

  @Test
  void holedDiscsHaveAnyNumberOfHolesAtAnyDistance() {
    for (int holes = 1; holes <= 7; holes++) {
      for (int d = 3; d <= 9; d++) {
        assertThat(Parameters.of(Families.holedDisc(holes, d).code()).toString())
            .endsWith("," + holes + "," + d + "]]");
      }
    }
  }

  @Test
  void patchesOfEveryShapeHaveBothDistances() {
    for (int dX = 1; dX <= 6; dX++) {
      for (int dZ = 1; dZ <= 6; dZ++) {
        for (var design : List.of(Families.planar(dX, dZ), Families.rotated(dX, dZ))) {
          var found = Parameters.of(design.code());
          assertThat(found.k()).isOne();
          assertThat(found.distance(Basis.X).orElseThrow().exact()).hasValue(dX);
          assertThat(found.distance(Basis.Z).orElseThrow().exact()).hasValue(dZ);
        }
        assertThat(Families.rotated(dX, dZ).code().n()).isEqualTo(dX * dZ);
      }
    }
  }

  @Test
  void theRotatedPatchIsAChipAndADiscWithTwoOpenSides() {
    var design = Families.rotated(3, 3);
    assertThat(design.chip().orElseThrow()).hasToString("..X.\nZXZ.\n.ZXZ\n.X..\n");
    assertThat(design.code().checks())
        .containsExactlyInAnyOrderElementsOf(
            Design.of("", design.chip().orElseThrow()).code().checks());
    assertThat(topology("rotated:3")).returns(1, Topology::euler).returns(2, Topology::openPaths);
  }

  @Test
  void mixedHolesHaveTheirTopology() {
    var surface = Families.mixedHoles(2, 2, 2).surface().orElseThrow();
    assertThat(List.of(surface.vertices(), surface.edges(), surface.faces()))
        .containsExactly(220, 384, 161);
    assertThat(Topology.of(surface))
        .returns(0, Topology::genus)
        .returns(5, Topology::holes)
        .returns(8, Topology::openPaths);
  }

  @ParameterizedTest
  @CsvSource({
    "tetrahedron,4,6",
    "cube,8,12",
    "octahedron,6,12",
    "dodecahedron,20,30",
    "icosahedron,12,30"
  })
  void platonicSolidsAreSpheres(String name, int vertices, int edges) {
    var design = Families.open("polyhedron:" + name).asCss();
    assertThat(design.surface().orElseThrow())
        .returns(vertices, Surface::vertices)
        .returns(edges, Surface::edges);
    assertThat(design.code().k()).isZero();
    assertThat(Parameters.of(design.code()).distance()).isEmpty();
  }

  @Test
  void kleinsQuarticHasGenusThree() {
    String quartic = "hyperbolic:7,3,(a^-1*b^-1*a*b)^4";
    assertThat(Families.open(quartic).surface().orElseThrow().faces()).isEqualTo(24);
    assertThat(topology(quartic).genus()).isEqualTo(3);
  }

  @Test
  void aTwistedTorusHasTheDistanceOfItsShortestOddPeriod() {
    var random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      int[] v = random.ints(4, -40, 41).toArray();
      if (v[0] * v[3] == v[1] * v[2]) {
        continue;
      }
      int shortest = Integer.MAX_VALUE;
      for (int i = -90; i <= 90; i++) {
        for (int j = -90; j <= 90; j++) {
          if (((i | j) & 1) == 1) {
            shortest =
                Math.min(shortest, Math.abs(i * v[0] + j * v[2]) + Math.abs(i * v[1] + j * v[3]));
          }
        }
      }
      var found = Parameters.of(Families.twistedToric(v[0], v[1], v[2], v[3]).code());
      assertThat(found.distance().orElseThrow().exact()).as(Arrays.toString(v)).hasValue(shortest);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "torik:3|Did you mean toric",
        "mixed_holes:2,2,2|Did you mean mixed-holes",
        "toric|too few",
        "toric:1,2,3|too many",
        "toric:x|whole number",
        "toric:0|at least 1",
        "toric:100000|the limit is 100,000,000",
        "toric:99999999999999999999|limit",
        "square-holes:100000000,100000000,100000000|limit",
        "interleaved-holes:1,1,100000000|limit",
        "genus:100000000,9|limit",
        "twisted-toric:1,2,2,4|parallel",
        "mixed-holes:1,1,1|at least 2",
        "complete-graph:7|multiple of 4",
        "polyhedron:ball|cube",
        "rhombus-shape:10/1|equally long",
        "rhombus-shape:00|at least one 1",
        "hyperbolic:4,5|search hyperbolic",
        "hyperbolic:4,4|too few",
        "hyperbolic:4,5,a^4|infinite",
        "hyperbolic:4,5,a*b^2|collapses",
        "hyperbolic:4,5,(a*c)^2|character 4",
        "hyperbolic:4,5,(a*b)^99999999|limit on a word"
      })
  void badArgumentsAreRefusedWithTheirCause(String text, String cause) {
    assertThatThrownBy(() -> Families.open(text).asCss())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}
