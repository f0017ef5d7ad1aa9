package org.cellulate.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellulate.io.Codes;
import org.cellulate.surface.Geometry;
import org.cellulate.surface.Surface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HyperbolicSearchTest {
  private static SearchResult search(int r, int s, int distance, long steps, int threads) {
    return HyperbolicSearch.of(r, s, distance)
        .run(SearchBudget.ofSteps(steps).withThreads(threads))
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"4,5,4", "5,4,3", "3,7,4", "5,5,3", "8,3,2", "6,6,3"})
  void everyResultIsATilingOfTheShapeAskedForWithEdgesOfOneLength(int r, int s, int distance) {
    List<SearchResult> results = new ArrayList<>();
    HyperbolicSearch.of(r, s, distance).run(SearchBudget.ofSteps(600), results::add);
    assertThat(results).isNotEmpty();
    // The cosh of an edge's length, by hyperbolic trigonometry.
    double edge = 2 * Math.pow(Math.cos(Math.PI / r) / Math.sin(Math.PI / s), 2) - 1;
    for (SearchResult result : results) {
      Surface surface = result.design().surface().orElseThrow();
      int n = result.parameters().n();
      assertThat(result.parameters().k()).isEqualTo(n - 2 * n / r - 2 * n / s + 2);
      assertThat(result.parameters().distance().orElseThrow().lower())
          .isGreaterThanOrEqualTo(distance);
      assertThat(faceSizes(surface)).containsOnly(r);
      assertThat(faceSizes(surface.dual())).containsOnly(s);
      Geometry disc = result.design().geometry().orElseThrow();
      for (int side = 0; side < surface.sides(); side++) {
        assertThat(coshOfDistance(disc, side, surface.next(side))).isCloseTo(edge, within(1e-6));
      }
    }
  }

  private static int[] faceSizes(Surface surface) {
    return IntStream.range(0, surface.faces())
        .map(f -> surface.end(f) - surface.start(f))
        .toArray();
  }

  private static double coshOfDistance(Geometry disc, int first, int second) {
    double x = disc.coordinate(first, 0);
    double y = disc.coordinate(first, 1);
    double u = disc.coordinate(second, 0);
    double v = disc.coordinate(second, 1);
    return 1
        + 2 * Math.pow(Math.hypot(x - u, y - v), 2) / (1 - x * x - y * y) / (1 - u * u - v * v);
  }

  @ParameterizedTest
  @CsvSource({"5,5,4,(a^-1*b*a*b^-1)^2", "4,5,4,(a^2*b^2)^3", "3,7,4,(a*b*a^-1*b^-1)^4"})
  void theSearchDoesAsWellAsAKnownRelator(int r, int s, int distance, String word) {
    assertThat(search(r, s, distance, 1000, 2).parameters().n())
        .isLessThanOrEqualTo(Codes.open("hyperbolic:" + r + "," + s + "," + word).code().n());
  }

  @Test
  void aSeedGivesOneTilingOnAnyNumberOfThreads() {
    assertThat(search(4, 6, 4, 600, 3).design().surface())
        .isEqualTo(search(4, 6, 4, 600, 1).design().surface());
  }

  @Test
  void anInterruptGivesTheBestSoFar() {
    Optional<SearchResult> found =
        HyperbolicSearch.of(5, 5, 3)
            .run(SearchBudget.ofSteps(Long.MAX_VALUE), best -> Thread.currentThread().interrupt());
    assertThat(Thread.interrupted()).isTrue();
    assertThat(found).isPresent();
  }
}
