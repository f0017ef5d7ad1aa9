package org.cellulate.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurfaceSearchTest {

  private static Optional<SearchResult> search(SurfaceSearch search, long steps, int threads) {
    return search.run(SearchBudget.ofSteps(steps).withThreads(threads));
  }

  @ParameterizedTest
  @CsvSource({"true,1,3,10", "true,1,4,16", "true,2,3,16", "true,3,3,18", "false,1,3,9"})
  void theKnownSmallCellulationsAreMatched(boolean orientable, int genus, int distance, int edges) {
    SurfaceSearch goal =
        orientable
            ? SurfaceSearch.ofGenus(genus, distance)
            : SurfaceSearch.ofCrosscaps(genus, distance);
    SearchResult found = search(goal, 400_000, 2).orElseThrow();
    assertThat(found.parameters().n()).isLessThanOrEqualTo(edges);
    assertThat(found.parameters().k()).isEqualTo(orientable ? 2 * genus : genus);
    assertThat(found.parameters().distance().orElseThrow().lower())
        .isGreaterThanOrEqualTo(distance);
  }

  @Test
  void aSeedGivesTheSameSurfaceOnAnyNumberOfThreads() {
    SurfaceSearch goal = SurfaceSearch.ofCrosscaps(3, 3).withMaxCheckWeight(5);
    Design<CssCode> alone = search(goal, 300_000, 1).orElseThrow().design();
    assertThat(alone.code().maxCheckWeight()).isLessThanOrEqualTo(5);
    assertThat(search(goal, 300_000, 3).orElseThrow().design().surface())
        .isEqualTo(alone.surface());
  }
}
