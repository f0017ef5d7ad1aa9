package org.cellulate.search.surface;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.cellulate.code.CssCode;
import org.cellulate.distance.Parameters;
import org.cellulate.surface.Topology;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlagMapTest {
  private static final int ANY_WEIGHT = Integer.MAX_VALUE;

  @ParameterizedTest
  @CsvSource({"true,1", "true,3", "false,1", "false,4"})
  void everyMoveKeepsTheSurfaceAndItsPenalty(boolean orientable, int genus) {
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
        CellulationPenalty penalty =
            new CellulationPenalty(map, new SurfaceGoal(orientable, genus, 5, 4));
        int rest = penalty.total() - penalty.affectedBySlide(flag, Integer.MAX_VALUE);
        map.slide(flag);
        assertThat(rest + penalty.affectedBySlide(flag ^ FlagMap.DUAL, Integer.MAX_VALUE))
            .isEqualTo(penalty.total());
      }
      Topology topology = Topology.of(map.surface());
      assertThat(List.of(topology.genus(), topology.holes())).containsExactly(genus, 0);
      assertThat(topology.isOrientable()).isEqualTo(orientable);
      int exact = Parameters.of(CssCode.of(map.surface())).distance().orElseThrow().lower();
      for (int distance = 2; distance <= 4; distance++) {
        int cost =
            new CellulationPenalty(map, new SurfaceGoal(orientable, genus, distance, ANY_WEIGHT))
                .total();
        assertThat(cost == 0).isEqualTo(exact >= distance);
      }
    }
  }
}
