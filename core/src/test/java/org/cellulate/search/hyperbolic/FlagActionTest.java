package org.cellulate.search.hyperbolic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.cellulate.design.Design;
import org.cellulate.distance.Parameters;
import org.cellulate.surface.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FlagActionTest {
  private final SplittableRandom random = new SplittableRandom(1);

  private List<FlagAction> thirtyTries(IntFunction<Optional<FlagAction>> attempt) {
    List<FlagAction> actions = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      attempt.apply(i).ifPresent(actions::add);
    }
    assertThat(actions).isNotEmpty();
    return actions;
  }

  private static void assertRelatorsHold(TriangleGroup group, FlagAction action) {
    for (int flag = 0; flag < action.flags(); flag++) {
      for (int mirror = 0; mirror < 3; mirror++) {
        assertThat(action.along(flag, new int[] {mirror, mirror})).isEqualTo(flag);
        assertThat(action.along(flag, group.relator(mirror, (mirror + 1) % 3))).isEqualTo(flag);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"4,5", "3,8", "6,6"})
  void everyConstructionKeepsTheRelators(int r, int s) {
    TriangleGroup group = new TriangleGroup(r, s);
    ActionGenerator step = new ActionGenerator(new HyperbolicGoal(group, 4), 300, 300, random);
    List<FlagAction> bases =
        thirtyTries(i -> new LowIndexActions(group, 24, i % 2 == 0).find(random));
    for (FlagAction base : bases) {
      step.projective();
      step.smallCover(base);
      step.searchedCover(base);
      step.quotients(base);
      step.product(base, bases.get(0));
    }
    assertThat(step.rated())
        .hasSizeGreaterThan(bases.size())
        .allSatisfy(made -> assertRelatorsHold(group, made.action()));
  }

  /** Macbeath's theorem: these are the least Hurwitz groups, each PSL(2,q). */
  @ParameterizedTest
  @CsvSource({"7,168", "8,504", "13,1092", "27,9828"})
  void projectiveLinesGiveTheHurwitzGroups(int q, int order) {
    TriangleGroup group = new TriangleGroup(3, 7);
    ProjectiveActions line = new ProjectiveActions(new FiniteField(q));
    FlagAction action =
        Stream.generate(() -> line.find(group, random))
            .flatMap(Optional::stream)
            .filter(found -> found.flags() == 2 * (q + 1))
            .findFirst()
            .orElseThrow();
    ActionGenerator step = new ActionGenerator(new HyperbolicGoal(group, 2), 1, 4 * order, random);
    for (int i = 0; i < 4; i++) {
      step.core(action);
    }
    assertRelatorsHold(group, action);
    assertThat(step.rated()).anyMatch(core -> core.action().flags() == 2 * order);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void theCohomologyOfASurfaceHasTheRankThatItsGenusGives(int prime) {
    TriangleGroup group = new TriangleGroup(4, 6);
    for (FlagAction tiling : thirtyTries(i -> new PolygonGluing(group, 1 + i % 2).find(random))) {
      int rank = 2 * Topology.of(tiling.surface()).genus();
      assertThat(new CohomologySpace(group, tiling, prime).dimension()).isEqualTo(rank);
    }
  }

  /** The layers round a square, five at a vertex, and round a vertex of seven triangles. */
  @ParameterizedTest
  @CsvSource({"4,5,2,8,1 4 12 28 64", "3,7,0,14,1 7 21 56 147"})
  void aBallGrowsAsTheCoordinationSequenceSays(int r, int s, int kind, int around, String layers) {
    int cells = 0;
    int radius = 0;
    for (String layer : layers.split(" ", -1)) {
      cells += Integer.parseInt(layer);
      TilingBall ball =
          TilingBall.of(new TriangleGroup(r, s), kind, 2 * radius++ + 1, 10_000).orElseThrow();
      assertThat(ball.flags()).isEqualTo(around * cells);
    }
  }

  @Test
  void theBallsFitOnlyWhereTheCodeHasTheDistance() {
    TriangleGroup group = new TriangleGroup(4, 6);
    int fitted = 0;
    for (FlagAction base : thirtyTries(i -> new PolygonGluing(group, 1).find(random))) {
      for (int distance = 2; distance <= 5; distance++) {
        HyperbolicGoal goal = new HyperbolicGoal(group, distance);
        FlagAction cover =
            new AbelianCover(goal, base, 30, random).withFewerShortLoops().orElseThrow();
        if (goal.isMetBy(cover)) {
          fitted++;
          Parameters found = Parameters.of(Design.of("cover", cover.surface()).code());
          assertThat(found.distance().orElseThrow().lower()).isGreaterThanOrEqualTo(distance);
        }
      }
    }
    assertThat(fitted).isGreaterThan(10);
  }
}
