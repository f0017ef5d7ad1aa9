package org.cellulate.decode.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cellulate.decode.Decoder;
import org.cellulate.decode.DecoderKind;
import org.cellulate.decode.Decoders;
import org.cellulate.decode.RandomModels;
import org.cellulate.family.Families;
import org.cellulate.noise.ErrorModel;
import org.junit.jupiter.api.Test;

/** The decoders beside maximum likelihood, by exact failure rates over every syndrome. */
class LikelihoodTest {
  @Test
  void theEnsembleIsWithinSixPercentOfMaximumLikelihoodOnSmallCodes() {
    for (String name : List.of("rotated:3", "planar:3")) {
      ErrorModel model = RandomModels.depolarizing(Families.parse(name).code(), 0.02);
      double[] chances = outcomes(model);
      double best = leastFailure(model, chances);
      double plain = failure(Decoders.matching().compile(model), chances);
      double correlated = failure(Decoders.correlated().compile(model), chances);
      double ensemble = failure(Decoders.ensemble().compile(model), chances);
      assertThat(List.of(plain, correlated)).allMatch(rate -> rate > 1.1 * best && rate < 2 * best);
      assertThat(ensemble).isBetween(best - 1e-12, 1.06 * best);
    }
  }

  @Test
  void onlyTheEnsembleKeepsUpWhereParallelErrorsFlipDifferentObservables() {
    List<DecoderKind> kinds =
        List.of(
            Decoders.unionFind(), Decoders.matching(), Decoders.correlated(), Decoders.ensemble());
    Random random = new Random(5);
    double best = 0;
    double[] failures = new double[kinds.size()];
    for (int trial = 0; trial < 30; trial++) {
      ErrorModel model = RandomModels.twoSided(random, 5, 1, () -> 0.04 * random.nextDouble());
      double[] chances = outcomes(model);
      best += leastFailure(model, chances);
      for (int i = 0; i < failures.length; i++) {
        failures[i] += failure(kinds.get(i).compile(model), chances);
      }
    }
    for (int i = 0; i < 3; i++) {
      assertThat(failures[i]).isBetween(1.2 * best, 2 * best);
    }
    assertThat(failures[3]).isBetween(best, 1.02 * best);
  }

  @Test
  void aShotsOwnProbabilitiesGiveWhatAModelWithThemGives() {
    Random random = new Random(6);
    for (int trial = 0; trial < 200; trial++) {
      DecoderKind kind = trial % 2 == 0 ? Decoders.matching() : Decoders.correlated();
      ErrorModel model = RandomModels.twoSided(random, 12, 2, () -> 0.1 * random.nextDouble());
      int[] errors = random.ints(0, model.errors()).distinct().limit(1 + trial % 7).toArray();
      double[] own = random.doubles(errors.length).map(u -> 0.52 * Math.pow(u, 2)).toArray();
      double[] all = model.probabilities();
      IntStream.range(0, errors.length).forEach(i -> all[errors[i]] = own[i]);
      ErrorModel changed = model.withProbabilities(all);
      int[] fired = RandomModels.shot(random, changed);
      assertThat(kind.compile(model).correct(fired, errors, own).weight())
          .isCloseTo(kind.compile(changed).correct(fired).weight(), within(1e-3));
    }
  }

  /** Returns the chance of each outcome, whose bits are the detectors and then the observables. */
  private static double[] outcomes(ErrorModel model) {
    double[] chances = new double[1 << (model.detectors() + model.observables())];
    chances[0] = 1;
    for (int error = 0; error < model.errors(); error++) {
      int flips =
          bits(model.errorDetectors().row(error))
              | bits(model.errorObservables().row(error)) << model.detectors();
      double p = model.probability(error);
      double[] before = chances.clone();
      Arrays.setAll(chances, outcome -> (1 - p) * before[outcome] + p * before[outcome ^ flips]);
    }
    return chances;
  }

  private static double leastFailure(ErrorModel model, double[] chances) {
    double[] likeliest = new double[1 << model.detectors()];
    for (int outcome = 0; outcome < chances.length; outcome++) {
      int syndrome = outcome % likeliest.length;
      likeliest[syndrome] = Math.max(likeliest[syndrome], chances[outcome]);
    }
    return 1 - Arrays.stream(likeliest).sum();
  }

  private static double failure(Decoder decoder, double[] chances) {
    int detectors = decoder.model().detectors();
    BitSet possible = new BitSet();
    IntStream.range(0, chances.length)
        .filter(outcome -> chances[outcome] > 0)
        .forEach(outcome -> possible.set(outcome % (1 << detectors)));
    double success = 0;
    for (int syndrome : possible.stream().toArray()) {
      int[] fired = BitSet.valueOf(new long[] {syndrome}).stream().toArray();
      success += chances[syndrome | bits(decoder.predict(fired)) << detectors];
    }
    return 1 - success;
  }

  private static int bits(int[] indices) {
    return Arrays.stream(indices).map(index -> 1 << index).sum();
  }
}
