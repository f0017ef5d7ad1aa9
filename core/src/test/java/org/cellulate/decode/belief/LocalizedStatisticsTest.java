package org.cellulate.decode.belief;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cellulate.noise.ErrorModel;
import org.junit.jupiter.api.Test;

class LocalizedStatisticsTest {
  @Test
  void aSyndromeIsSolvedExactlyWhenSomeSetOfErrorsHasIt() {
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 40; trial++) {
      BeliefModel compiled = new BeliefModel(SmallModels.random(random, 7, 4 + trial % 8));
      int[] syndromes = SmallModels.syndromes(compiled.model);
      BitSet possible = new BitSet();
      IntStream.of(syndromes).forEach(possible::set);
      ActiveColumns active = new ActiveColumns(compiled.priors.matrix);
      ColumnActivation activation =
          new ColumnActivation(compiled.priors, compiled.detectionOdds, active);
      LocalizedStatistics lsd = new LocalizedStatistics(compiled.priors, active, activation);
      for (int syndrome = 0; syndrome < 1 << 7; syndrome++) {
        // Most columns stay inactive, and the rest start from an arbitrary decision.
        active.start(SmallModels.list(syndrome));
        for (int column : random.ints(3, 0, compiled.model.errors()).distinct().toArray()) {
          active.toggle(active.add(column));
        }
        assertThat(lsd.solve()).isEqualTo(possible.get(syndrome));
        if (possible.get(syndrome)) {
          assertThat(syndromes[SmallModels.mask(SmallModels.decided(active))]).isEqualTo(syndrome);
        } else {
          refused++;
        }
      }
    }
    assertThat(refused).isGreaterThan(1000);
  }

  @Test
  void clustersTakeTheLikeliestColumnsFirst() {
    // Events at 0 and 5 of a ring can be joined either way round.
    ErrorModel.Builder ring = ErrorModel.builder();
    for (int error = 0; error < 16; error++) {
      ring.detector(error).detector((error + 1) % 16).endError(0.1);
    }
    BeliefModel compiled = new BeliefModel(ring.build());
    for (int likely : new int[] {0b11111, 0xFFFF ^ 0b11111}) {
      ActiveColumns active = SmallModels.allActive(compiled.priors, SmallModels.list(0b100001));
      Arrays.setAll(active.posteriors, column -> (likely >> column & 1) == 1 ? 0.4 : 0.001);
      ColumnActivation activation =
          new ColumnActivation(compiled.priors, compiled.detectionOdds, active);
      assertThat(new LocalizedStatistics(compiled.priors, active, activation).solve()).isTrue();
      assertThat(SmallModels.mask(SmallModels.decided(active))).isEqualTo(likely);
    }
  }

  @Test
  void mergedHeapsGiveUpTheirValuesByKeyAndThenByAge() {
    Random random = new Random(2);
    SkewHeaps heaps = new SkewHeaps();
    int[] keys = random.ints(500, 0, 40).toArray();
    int[] parts = new int[7];
    Arrays.fill(parts, SkewHeaps.EMPTY);
    for (int value = 0; value < keys.length; value++) {
      int part = random.nextInt(parts.length);
      parts[part] = heaps.add(parts[part], keys[value], value);
    }
    List<Integer> order = new ArrayList<>();
    for (int heap = IntStream.of(parts).reduce(SkewHeaps.EMPTY, heaps::merge);
        heap != SkewHeaps.EMPTY;
        heap = heaps.withoutTop(heap)) {
      order.add(heaps.top(heap));
    }
    assertThat(order)
        .isEqualTo(
            IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingInt(value -> keys[value]))
                .toList());
  }
}
