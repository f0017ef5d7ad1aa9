package org.cellulate.decode.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cellulate.decode.ExactRates.failure;
import static org.cellulate.decode.ExactRates.leastFailure;
import static org.cellulate.decode.ExactRates.outcomes;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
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
      ErrorModel model = RandomModels.depolarizing(Families.open(name).asCss().code(), 0.02);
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
}
