package org.cellulate.decode.belief;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.cellulate.code.Basis;
import org.cellulate.decode.Decoder;
import org.cellulate.decode.Decoders;
import org.cellulate.decode.RandomModels;
import org.cellulate.decode.engine.ShotDecoder;
import org.cellulate.family.Families;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.CodeNoise;
import org.cellulate.noise.ErrorModel;
import org.junit.jupiter.api.Test;

class EventSearchTest {

  @Test
  void nineteenInTwentySyndromesOfADenseModelGetTheLightestCorrection() {
    Random random = new Random(1);
    int possible = 0;
    int heavier = 0;
    for (int trial = 0; trial < 20; trial++) {
      ErrorModel model = SmallModels.random(random, 8, 12);
      double[] least = new double[1 << 8];
      Arrays.fill(least, Double.POSITIVE_INFINITY);
      int[] syndromes = SmallModels.syndromes(model);
      for (int set = 0; set < syndromes.length; set++) {
        least[syndromes[set]] = Math.min(least[syndromes[set]], SmallModels.weight(model, set));
      }
      BeliefModel compiled = new BeliefModel(model);
      EventSearch search = new EventSearch(compiled.priors, new BpOsd(compiled, compiled.priors));
      for (int syndrome = 0; syndrome < least.length; syndrome++) {
        IntList columns = new IntList();
        boolean solved = search.solve(SmallModels.list(syndrome), columns);
        assertThat(solved).isEqualTo(Double.isFinite(least[syndrome]));
        if (solved) {
          columns.cancelPairs(0);
          int set = SmallModels.mask(columns.toArray());
          assertThat(syndromes[set]).isEqualTo(syndrome);
          possible++;
          heavier += SmallModels.weight(model, set) > least[syndrome] + 1e-4 ? 1 : 0;
        }
      }
    }
    assertThat(heavier).isLessThan(possible / 20);
  }

  /** Greedy choices are often wrong here, so explanations must be taken apart again. */
  @Test
  void aLargeTorusIsDecodedAsLightlyAsByMatchingWhateverCameBefore() {
    Random random = new Random(2);
    ErrorModel even = CodeNoise.flips(Families.open("toric:30").asCss().code(), Basis.X, 0.01);
    ErrorModel model = even.withProbabilities(random.doubles(even.errors(), 0.01, 0.08).toArray());
    BeliefModel compiled = new BeliefModel(model);
    assertThat(compiled.suitsSearch).isTrue();
    ShotDecoder reused = compiled.newDecoder();
    Decoder matching = Decoders.matching().compile(model);
    for (int shot = 0; shot < 50; shot++) {
      int[] interrupted = RandomModels.shot(random, model);
      Thread.currentThread().interrupt();
      assertThatThrownBy(() -> reused.decode(interrupted, interrupted.length))
          .isInstanceOf(CancellationException.class);
      assertThat(Thread.interrupted()).isTrue();
      int[] fired = RandomModels.shot(random, model);
      reused.decode(fired, fired.length);
      int[] errors = reused.errors().orElseThrow();
      assertThat(RandomModels.sum(model.errorDetectors(), errors)).isEqualTo(fired);
      double least = matching.correct(fired).weight();
      assertThat(reused.weight()).isBetween(least - 1e-3, 1.01 * least);
      ShotDecoder fresh = compiled.newDecoder();
      fresh.decode(fired, fired.length);
      assertThat(fresh.errors().orElseThrow()).isEqualTo(errors);
    }
  }
}
