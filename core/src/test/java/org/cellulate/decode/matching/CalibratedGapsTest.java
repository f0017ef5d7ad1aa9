package org.cellulate.decode.matching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.cellulate.decode.Correction;
import org.cellulate.decode.Decoder;
import org.cellulate.decode.Decoders;
import org.cellulate.decode.Gap;
import org.cellulate.decode.GapKind;
import org.cellulate.decode.RandomModels;
import org.cellulate.decode.engine.ShotDecoder;
import org.cellulate.decode.registry.DecoderRegistry;
import org.cellulate.family.Families;
import org.cellulate.noise.ErrorModel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CalibratedGapsTest {
  @ParameterizedTest
  @ValueSource(strings = {"matching", "correlated", "ensemble"})
  void gapsChangeNoAnswerAndDependOnTheShotAlone(String name) {
    Random random = new Random(2);
    for (int trial = 0; trial < 60; trial++) {
      double most = trial % 2 == 0 ? 0.2 : 0.004;
      ErrorModel model = RandomModels.twoSided(random, 10, 3, () -> most * random.nextDouble());
      Decoder decoder = Decoders.named(name).compile(model);
      ShotDecoder used = DecoderRegistry.compile(name, model).newDecoder();
      double[] gaps = new double[3];
      for (int shot = 0; shot < 10; shot++) {
        int[] errors = random.ints(0, model.errors()).distinct().limit(shot).toArray();
        int[] fired = RandomModels.sum(model.errorDetectors(), errors);
        Correction plain = decoder.copy().correct(fired);
        Correction withGaps = decoder.correctWithGaps(fired);
        assertThat(withGaps.observables()).isEqualTo(plain.observables());
        assertThat(withGaps.weight()).isEqualTo(plain.weight());
        used.decode(fired, fired.length);
        assertThat(used.weight()).isEqualTo(plain.weight());
        used.gaps(gaps);
        assertThat(gaps)
            .isEqualTo(withGaps.gaps().orElseThrow().stream().mapToDouble(Gap::value).toArray());
        assertThat(withGaps.gaps().orElseThrow()).allMatch(gap -> gap.value() >= 0);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"planar:5", "toric:4"})
  void theEnsemblesFailuresAreWithinThirtyPercentOfWhatItsGapsImply(String code) {
    ErrorModel model = RandomModels.depolarizing(Families.open(code).asCss().code(), 0.025);
    assertThat(Decoders.ensemble().compile(model).gapKinds()).containsOnly(GapKind.CALIBRATED);
    ShotDecoder decoder = DecoderRegistry.compile("ensemble", model).newDecoder();
    Random random = new Random(3);
    double[] gaps = new double[model.observables()];
    double[] failures = new double[2];
    double[] implied = new double[2];
    for (int shot = 0; shot < 5000; shot++) {
      int[] errors = RandomModels.sample(random, model);
      int[] fired = RandomModels.sum(model.errorDetectors(), errors);
      decoder.decode(fired, fired.length);
      decoder.gaps(gaps);
      long wrong = decoder.low();
      for (int observable : RandomModels.sum(model.errorObservables(), errors)) {
        wrong ^= 1L << observable;
      }
      for (int observable = 0; observable < gaps.length; observable++) {
        int band = gaps[observable] < 1.5 ? 0 : 1;
        failures[band] += (double) ((wrong >> observable) & 1);
        implied[band] += 1 / (1 + Math.exp(gaps[observable]));
      }
    }
    assertThat(failures[0] / implied[0]).isBetween(0.7, 1.3);
    assertThat(failures[1] / implied[1]).isBetween(0.7, 1.3);
  }
}
