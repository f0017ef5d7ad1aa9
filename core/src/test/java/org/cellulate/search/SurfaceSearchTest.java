package org.cellulate.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.cellulate.Progress;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.distance.Parameters;
import org.cellulate.surface.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurfaceSearchTest {
  private static final int ANY_WEIGHT = Integer.MAX_VALUE;

  private static Optional<Found> search(SurfaceGoal goal, long steps, int threads) {
    return SurfaceSearch.run(goal, Budget.ofSteps(steps, 0, threads), Progress.NONE, found -> {});
  }

  @ParameterizedTest
  @CsvSource({"true,1,3,10", "true,1,4,16", "true,2,3,16", "true,3,3,18", "false,1,3,9"})
  void theKnownSmallCellulationsAreMatched(boolean orientable, int genus, int distance, int edges) {
    Found found =
        search(new SurfaceGoal(orientable, genus, distance, ANY_WEIGHT), 400_000, 2).orElseThrow();
    assertThat(found.parameters().n()).isLessThanOrEqualTo(edges);
    assertThat(found.parameters().k()).isEqualTo(orientable ? 2 * genus : genus);
    assertThat(found.parameters().distance().orElseThrow().lower())
        .isGreaterThanOrEqualTo(distance);
  }

  @Test
  void aSeedGivesTheSameSurfaceOnAnyNumberOfThreads() {
    SurfaceGoal goal = new SurfaceGoal(false, 3, 3, 5);
    Design<CssCode> alone = search(goal, 300_000, 1).orElseThrow().design();
    assertThat(alone.code().maxCheckWeight()).isLessThanOrEqualTo(5);
    assertThat(search(goal, 300_000, 3).orElseThrow().design().surface())
        .isEqualTo(alone.surface());
  }

  @ParameterizedTest
  @CsvSource({"true,1", "true,3", "false,1", "false,4"})
  void everyMoveKeepsTheSurfaceAndTheCountOfDefects(boolean orientable, int genus) {
    SurfaceGoal goal = new SurfaceGoal(orientable, genus, 3, ANY_WEIGHT);
    SplittableRandom random = new SplittableRandom(genus);
    FlagMap map = FlagMap.of(goal.connectedSum().surface().orElseThrow());
    for (int move = 0; move < 300; move++) {
      int flag = random.nextInt(map.corner.length);
      int graph = random.nextInt(1, 3);
      if (move % 10 == 0) {
        map = map.split(flag, graph);
      } else if (move % 10 == 1) {
        map = map.contracted(flag / 4, graph).orElse(map);
      } else if (map.canSlide(flag)) {
        Defects defects = new Defects(map, new SurfaceGoal(orientable, genus, 5, 4));
        int rest = defects.total() - defects.at(flag, Integer.MAX_VALUE);
        map.slide(flag);
        assertThat(rest + defects.at(flag ^ FlagMap.DUAL, Integer.MAX_VALUE))
            .isEqualTo(defects.total());
      }
      Topology topology = Topology.of(map.surface());
      assertThat(List.of(topology.genus(), topology.holes())).containsExactly(genus, 0);
      assertThat(topology.isOrientable()).isEqualTo(orientable);
      int exact = Parameters.of(CssCode.of(map.surface())).distance().orElseThrow().lower();
      for (int distance = 2; distance <= 4; distance++) {
        int cost =
            new Defects(map, new SurfaceGoal(orientable, genus, distance, ANY_WEIGHT)).total();
        assertThat(cost == 0).isEqualTo(exact >= distance);
      }
    }
  }
}
