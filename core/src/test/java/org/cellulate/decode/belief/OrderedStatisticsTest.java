package org.cellulate.decode.belief;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.cellulate.decode.RandomModels;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrderedStatisticsTest {
  /** OSD is a local search: it must never do harm, and on so few errors it seldom stops short. */
  @Test
  void anyCorrectionBecomesNoHeavierAndNearlyAlwaysTheLightest() {
    Random random = new Random(1);
    int lightest = 0;
    int lightestBefore = 0;
    for (int trial = 0; trial < 300; trial++) {
      ErrorModel model = SmallModels.random(random, 8, 12);
      int[] syndromes = SmallModels.syndromes(model);
      int start = random.nextInt(syndromes.length);
      Priors priors = new Priors(model);
      ActiveColumns active = SmallModels.allActive(priors, SmallModels.list(syndromes[start]));
      System.arraycopy(model.probabilities(), 0, active.posteriors, 0, model.errors());
      IntStream.of(SmallModels.list(start).toArray()).forEach(active::toggle);
      new OrderedStatistics(priors, active).improve(0);
      int found = SmallModels.mask(SmallModels.decided(active));
      double[] weights =
          IntStream.range(0, syndromes.length)
              .filter(set -> syndromes[set] == syndromes[start])
              .mapToDouble(set -> SmallModels.weight(model, set))
              .sorted()
              .toArray();
      assertThat(syndromes[found]).isEqualTo(syndromes[start]);
      assertThat(SmallModels.weight(model, found))
          .isLessThanOrEqualTo(SmallModels.weight(model, start));
      lightest += SmallModels.weight(model, found) == weights[0] ? 1 : 0;
      lightestBefore += SmallModels.weight(model, start) == weights[0] ? 1 : 0;
    }
    assertThat(lightestBefore).isLessThan(30);
    assertThat(lightest).isGreaterThan(240);
  }

  /** The short ladder fits one block, and the long one needs several, whose cuts move. */
  @ParameterizedTest
  @ValueSource(ints = {100, 3000})
  void blocksUndoEveryDetourAsOneBlockDoes(int rungs) {
    // Each rung is an error on two detectors, with a detour of two errors through a third.
    ErrorModel.Builder ladder = ErrorModel.builder();
    for (int rung = 0; rung < rungs; rung++) {
      ladder.detector(2 * rung).detector(2 * rung + 2).endError(0.1);
      ladder.detector(2 * rung).detector(2 * rung + 1).endError(0.1);
      ladder.detector(2 * rung + 1).detector(2 * rung + 2).endError(0.1);
    }
    ErrorModel model = ladder.build();
    assertThat(model.detectors() > 2 * OsdBlocks.MAX_ROWS).isEqualTo(rungs > 100);
    int[] direct =
        new Random(2).ints(rungs / 2, 0, rungs).map(rung -> 3 * rung).distinct().sorted().toArray();
    IntList syndrome = new IntList();
    IntStream.of(RandomModels.sum(model.errorDetectors(), direct)).forEach(syndrome::add);
    Priors priors = new Priors(model);
    ActiveColumns active = SmallModels.allActive(priors, syndrome);
    IntStream.of(direct)
        .flatMap(error -> IntStream.of(error + 1, error + 2))
        .forEach(active::toggle);
    OrderedStatistics osd = new OrderedStatistics(priors, active);
    for (int attempt = 0; attempt < (rungs > 100 ? 3 : 1); attempt++) {
      osd.improve(attempt);
      assertThat(active.unsatisfiedCount).isZero();
    }
    assertThat(SmallModels.decided(active)).isEqualTo(direct);
  }
}
