package org.cellulate.decode.blossom;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.cellulate.internal.support.IntList;
import org.junit.jupiter.api.Test;

/** The example in the description of {@link SparseBlossom}, and the packed words that it names. */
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
    new GreedyStart(flooder, new int[regions.home.length]).start(fired, fired.length);
    int zero = flooder.now();
    assertThat(Arrays.stream(fired).map(node -> regions.reach(node, zero)).toArray())
        .containsExactly(2, 2, 2, 8);
    assertThat(FloodEvent.isCollision(flooder.next())).isTrue();
    assertThat(flooder.now() - zero).isEqualTo(2);
    assertThat(regions.covers[X]).isEqualTo(Cover.of(-8, regions.owner(D)));
    assertThat(regions.reach(X, flooder.now())).isEqualTo(2);
  }

  @Test
  void theGreedyPairIsUndone() {
    IntList chosen = new IntList();
    assertThat(new SparseBlossom(starts, arcs).solve(fired, fired.length, chosen)).isTrue();
    assertThat(Arrays.stream(chosen.toArray()).map(arc -> Arc.length(arcs[arc])).toArray())
        .containsExactlyInAnyOrder(6, 4, 8);
  }

  @Test
  void aLevelIsALineInTime() {
    long growing = Level.of(5, Motion.GROWING, 12);
    assertThat(Level.atZero(growing)).isEqualTo(-7);
    assertThat(Level.at(growing, 15)).isEqualTo(8).isEqualTo(Level.unlessShrinkingAt(growing, 15));
    assertThat(Level.at(Level.of(5, Motion.SHRINKING, 12), 15)).isEqualTo(2);
    assertThat(Level.at(Level.of(5, Motion.FROZEN, 12), 15)).isEqualTo(5);
  }

  @Test
  void aGapClosesAtTheSumOfTheSpeeds() {
    assertThat(Motion.timeToClose(6, 2, 3, Motion.FROZEN)).isEqualTo(6);
    assertThat(Motion.timeToClose(6, 2, 3, Motion.GROWING)).isEqualTo(3);
    assertThat(Motion.timeToClose(6, 2, 3, Motion.SHRINKING)).isEqualTo(Motion.NEVER);
    assertThat(Motion.timeToClose(6, 2, 2, Motion.GROWING)).isEqualTo(Motion.NEVER);
  }
}
