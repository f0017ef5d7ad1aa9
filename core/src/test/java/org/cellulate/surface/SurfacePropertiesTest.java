package org.cellulate.surface;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.distance.Distance;
import org.cellulate.distance.Effort;
import org.cellulate.distance.Parameters;
import org.cellulate.family.Families;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.logical.LogicalBasis;

class SurfacePropertiesTest {
  /** k, the distance and its count on one side, by listing every operator. */
  private record Side(int k, int distance, long count, Set<Integer> logicals) {}

  private static int mask(int[] qubits) {
    return Arrays.stream(qubits).map(qubit -> 1 << qubit).sum();
  }

  private static int[] masks(SparseMatrix rows) {
    return IntStream.range(0, rows.rows()).map(row -> mask(rows.row(row))).toArray();
  }

  private static Side bruteForce(CssCode code, Basis basis) {
    var stabilizers = new HashSet<>(List.of(0));
    for (int check : masks(code.checks(basis))) {
      stabilizers.addAll(stabilizers.stream().map(known -> known ^ check).toList());
    }
    int[] detectors = masks(code.checks(basis.other()));
    var logicals = new HashSet<Integer>();
    for (int operator = 0; operator < 1 << code.n(); operator++) {
      int odd = 0;
      for (int i = 0; i < detectors.length && odd == 0; i++) {
        odd = Integer.bitCount(operator & detectors[i]) & 1;
      }
      if (odd == 0 && !stabilizers.contains(operator)) {
        logicals.add(operator);
      }
    }
    int distance = logicals.stream().mapToInt(Integer::bitCount).min().orElse(0);
    long count = logicals.stream().filter(l -> Integer.bitCount(l) == distance).count();
    return new Side(
        Integer.numberOfTrailingZeros(1 + logicals.size() / stabilizers.size()),
        distance,
        count,
        logicals);
  }

  @Property(tries = 600, seed = "1")
  void parametersAgreeWithBruteForce(@ForAll long seed) {
    var code = CssCode.of(RandomSurfaces.small(seed));
    var found = Parameters.of(code, Effort.standard().withCounts(true));
    for (var basis : Basis.values()) {
      var expected = bruteForce(code, basis);
      assertThat(found.k()).isEqualTo(expected.k);
      assertThat(found.distance(basis).isPresent()).isEqualTo(expected.k > 0);
      found
          .distance(basis)
          .ifPresent(
              distance -> {
                assertThat(distance.exact()).hasValue(expected.distance);
                assertThat(distance.count()).contains(BigInteger.valueOf(expected.count));
                assertThat(expected.logicals.contains(mask(distance.witness().part(basis))))
                    .isTrue();
              });
    }
  }

  @Property(tries = 1500, seed = "2")
  void dualSwapsXWithZ(@ForAll long seed) {
    var surface = RandomSurfaces.small(seed);
    Surface dual;
    try {
      dual = surface.dual();
    } catch (BadInputException noSurface) {
      assertThat(IntStream.range(0, surface.edges()).anyMatch(surface::isOpen)).isTrue();
      return;
    }
    assertThat(CssCode.of(dual).checks())
        .containsExactlyInAnyOrderElementsOf(CssCode.of(surface).dual().checks());
    assertThat(Topology.of(dual).isOrientable()).isEqualTo(Topology.of(surface).isOrientable());
    assertThat(Topology.of(dual).euler()).isEqualTo(Topology.of(surface).euler());
  }

  @Property(tries = 500, seed = "3")
  void theBasisIsSymplectic(@ForAll long seed) {
    var code = CssCode.of(RandomSurfaces.small(seed));
    var basis = LogicalBasis.of(code);
    assertThat(basis.size()).isEqualTo(code.k());
    for (int i = 0; i < basis.size(); i++) {
      assertThat(code.checks())
          .allMatch(basis.x(i)::commutesWith)
          .allMatch(basis.z(i)::commutesWith);
      for (int j = 0; j < basis.size(); j++) {
        assertThat(basis.x(i).commutesWith(basis.z(j))).isEqualTo(i != j);
      }
    }
  }

  @Property(tries = 500, seed = "4")
  void kFollowsFromTheTopology(@ForAll long seed) {
    var surface = RandomSurfaces.small(seed);
    var topology = Topology.of(surface);
    int handles = topology.genus() * (topology.isOrientable() ? 2 : 1);
    boolean allClosed = IntStream.range(0, surface.edges()).noneMatch(surface::isOpen);
    if (topology.components() == 1 && (allClosed || topology.openPaths() > 0)) {
      int fromHoles =
          allClosed
              ? Math.max(topology.holes() - 1, 0)
              : topology.holes() + topology.openPaths() - 2;
      assertThat(CssCode.of(surface).k()).isEqualTo(handles + fromHoles);
    }
  }

  @Property(tries = 500, seed = "5")
  void aSumWithAClosedSurfaceAddsNAndKAndKeepsTheDistance(@ForAll long seed) {
    var first = RandomSurfaces.small(seed);
    var names = List.of("toric:1", "projective:1", "toric:3", "klein:2", "polyhedron:cube");
    var second =
        Families.open(names.get(Math.floorMod(seed, names.size()))).surface().orElseThrow();
    var sum = seed % 2 == 0 ? first.connectedSum(second) : second.connectedSum(first);
    var parts = Stream.of(first, second).map(part -> Parameters.of(CssCode.of(part))).toList();
    var whole = Parameters.of(CssCode.of(sum));
    assertThat(Topology.of(sum).euler())
        .isEqualTo(Topology.of(first).euler() + Topology.of(second).euler() - 2);
    assertThat(Topology.of(sum).holes()).isEqualTo(Topology.of(first).holes());
    assertThat(whole.n()).isEqualTo(parts.get(0).n() + parts.get(1).n());
    assertThat(whole.k()).isEqualTo(parts.get(0).k() + parts.get(1).k());
    int least =
        parts.stream()
            .flatMap(part -> part.distance().stream())
            .mapToInt(Distance::lower)
            .min()
            .orElse(0);
    whole
        .distance()
        .ifPresent(distance -> assertThat(distance.lower()).isGreaterThanOrEqualTo(least));
  }

  @Property(tries = 300, seed = "6")
  void fillingAHoleRemovesItAndKeepsTheGenus(@ForAll long seed) {
    var surface = RandomSurfaces.small(seed);
    var before = Topology.of(surface);
    for (int edge : IntStream.range(0, surface.edges()).filter(surface::isBoundary).toArray()) {
      assertThat(Topology.of(surface.fill(edge)))
          .returns(before.holes() - 1, Topology::holes)
          .returns(before.genus(), Topology::genus);
    }
  }
}
