package org.cellulate.decode.blossom;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.cellulate.internal.support.IntList;
import org.junit.jupiter.api.Test;

/** The example in the description of {@link SparseBlossom}, and how regions move. */
class WorkedExampleTest {
  private static final int A = 0;
  private static final int B = 1;
  private static final int C = 2;
  private static final int X = 3;
  private static final int D = 4;
  private static final int BOUNDARY = 5;

  private final int[] fired = {A, B, C, D};
  private final int[] starts = {0, 2, 4, 6, 8, 10, 10};
  private final long[] arcs = {
    Arc.of(20, BOUNDARY), Arc.of(6, B), Arc.of(6, A), Arc.of(4, C), Arc.of(4, B),
    Arc.of(4, X), Arc.of(4, C), Arc.of(8, D), Arc.of(8, X), Arc.of(20, BOUNDARY)
  };

  @Test
  void theFirstCollisionComesAtTimeTwo() {
    Flooder flooder = new Flooder(starts, arcs);
    Regions regions = flooder.regions;
    new GreedyMatching(flooder, new int[regions.nodeOf.length]).start(fired, fired.length);
    int zero = flooder.now();
    assertThat(Arrays.stream(fired).map(node -> regions.localRadius(node, zero)).toArray())
        .containsExactly(2, 2, 2, 8);
    assertThat(flooder.next()).isPositive();
    assertThat(flooder.now() - zero).isEqualTo(2);
    assertThat(regions.regionAt(X)).isEqualTo(regions.regionAt(D));
    assertThat(regions.localRadius(X, flooder.now())).isEqualTo(2);
  }

  @Test
  void theGreedyPairIsUndone() {
    IntList chosen = new IntList();
    assertThat(new SparseBlossom(starts, arcs).solve(fired, fired.length, chosen)).isTrue();
    assertThat(Arrays.stream(chosen.toArray()).map(arc -> Arc.length(arcs[arc])).toArray())
        .containsExactlyInAnyOrder(6, 4, 8);
  }

  @Test
  void aRadiusIsALineInTime() {
    Regions regions = new Regions(1, 1);
    int[][] cases = {{Regions.GROWING, 8}, {Regions.FROZEN, 5}, {Regions.SHRINKING, 2}};
    for (int[] growthAndRadius : cases) {
      regions.setRadius(Regions.FIRST_EVENT, 5, growthAndRadius[0], 12);
      assertThat(regions.radius(Regions.FIRST_EVENT, 15)).isEqualTo(growthAndRadius[1]);
    }
  }

  @Test
  void aGapClosesAtTheSumOfTheSpeeds() {
    Regions regions = new Regions(BOUNDARY, BOUNDARY);
    regions.restart(fired, fired.length);
    int a = regions.regionAt(A);
    int b = regions.regionAt(B);
    long arc = Arc.of(6, B);
    assertThat(regions.timeToCollide(arc, a, 0, 0)).isEqualTo(6);
    regions.setGrowth(b, Regions.GROWING, 0);
    assertThat(regions.timeToCollide(arc, a, 0, 0)).isEqualTo(3);
    assertThat(regions.timeToCollide(arc, b, 0, 0)).isEqualTo(Regions.NEVER);
    regions.setGrowth(b, Regions.SHRINKING, 0);
    assertThat(regions.timeToCollide(arc, a, 0, 0)).isEqualTo(Regions.NEVER);
  }
}
