package org.cellulate.simulate.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cellulate.decode.engine.ShotFilter;
import org.cellulate.decode.registry.DecoderRegistry;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.sample.ShotRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelSamplerTest {
  /** Small syndromes are remembered, so shots recur here, and crowd each other out. */
  @ParameterizedTest
  @ValueSource(ints = {2, 64, 65, 127, 128})
  void aChainFailsJustWhenItsOtherErrorsAreTheLikelier(int detectors) {
    Random random = new Random(detectors);
    double[] p = random.doubles(detectors + 1, 0.3, 0.6).toArray();
    ErrorModel model = chain(p);
    BitSet struck = new BitSet();
    Sampler sampler =
        ModelSampler.of(
                model,
                (unused, errors) -> {
                  errors.clear();
                  struck.stream().forEach(errors::add);
                },
                DecoderRegistry.compile("matching", model),
                ShotFilter.NONE,
                false)
            .get();
    double[] weights = Arrays.stream(p).map(q -> Math.log((1 - q) / q)).toArray();
    double half = Arrays.stream(weights).sum() / 2;
    int[] outcome = new int[1];
    for (int shot = 0; shot < 6000; shot++) {
      // The first two shots fire nothing.
      Random pattern = new Random(ShotRandom.scramble(random.nextInt(2000)));
      for (int error = 0; error < p.length; error++) {
        struck.set(error, shot < 2 ? shot == 1 : pattern.nextBoolean());
      }
      sampler.shoot(new ShotRandom(0, 0), outcome);
      double excess = struck.stream().mapToDouble(error -> weights[error]).sum() - half;
      if (Math.abs(excess) > 1e-3) {
        assertThat(outcome[0]).as("shot %s", shot).isEqualTo(excess > 0 ? Sampler.FAILED : 0);
      }
    }
  }

  /** Each half of an even chain fires what the other does, so just one of the two must fail. */
  @ParameterizedTest
  @ValueSource(ints = {40, 128, 4200})
  void theOrderOfTheErrorsBreaksNoTie(int length) {
    double[] p = new double[length];
    Arrays.fill(p, 0.1);
    ErrorModel model = chain(p);
    ModelSampler oracle =
        ModelSampler.oracles(model, DecoderRegistry.compile("matching", model), ShotFilter.NONE)
            .get();
    List<Integer> errors = new ArrayList<>(IntStream.range(0, length).boxed().toList());
    Random random = new Random(length);
    for (int shot = 0; shot < 40; shot++) {
      Collections.shuffle(errors, random);
      IntList half = new IntList();
      IntList rest = new IntList();
      errors.subList(0, length / 2).forEach(half::add);
      errors.subList(length / 2, length).forEach(rest::add);
      assertThat(oracle.fails(half)).isNotEqualTo(oracle.fails(rest));
    }
  }

  private static ErrorModel chain(double[] p) {
    ErrorModel.Builder model = ErrorModel.builder().observable(0);
    for (int error = 0; error < p.length; error++) {
      if (error > 0) {
        model.detector(error - 1);
      }
      if (error < p.length - 1) {
        model.detector(error);
      }
      model.endError(p[error]);
    }
    return model.build();
  }
}
