package org.cellulate.decode.belief;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;
import org.junit.jupiter.api.Test;

class BeliefPropagationTest {
  @Test
  void posteriorsOnATreeAreTheExactMarginals() {
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      ErrorModel model = tree(random);
      int syndrome = random.nextInt(1 << model.detectors());
      Priors priors = new Priors(model);
      ActiveColumns active = SmallModels.allActive(priors, SmallModels.list(syndrome));
      BeliefPropagation propagation = new BeliefPropagation(priors, active);
      propagation.restart(0);
      for (int pass = 0; pass < model.errors(); pass++) {
        propagation.pass(1, 1);
      }
      double[] exact = marginals(model, syndrome);
      assertThat(Arrays.copyOf(active.posteriors, exact.length))
          .containsExactly(exact, within(1e-9));
      assertThat(SmallModels.decided(active))
          .isEqualTo(
              IntStream.range(0, exact.length).filter(error -> exact[error] > 0.5).toArray());
    }
  }

  @Test
  void messagesScaledToNothingLeaveThePriors() {
    ErrorModel model = SmallModels.random(new Random(2), 6, 12);
    Priors priors = new Priors(model);
    ActiveColumns active = SmallModels.allActive(priors, SmallModels.list(0b101101));
    BeliefPropagation propagation = new BeliefPropagation(priors, active);
    propagation.restart(0);
    propagation.pass(0, 1);
    assertThat(Arrays.copyOf(active.posteriors, model.errors()))
        .containsExactly(model.probabilities(), within(1e-12));
  }

  @Test
  void onlyColumnsBesideTheEventsOfAQuietShotAreActive() {
    ErrorModel.Builder ring = ErrorModel.builder();
    for (int error = 0; error < 1000; error++) {
      ring.detector(error).detector((error + 1) % 1000).endError(0.0001);
    }
    BeliefModel model = new BeliefModel(ring.build());
    ActiveColumns active = new ActiveColumns(model.priors.matrix);
    IntList syndrome = SmallModels.list(0b11 << 10);
    active.start(syndrome);
    new ColumnActivation(model.priors, model.detectionOdds, active).start(syndrome);
    assertThat(Arrays.copyOf(active.columns, active.size)).containsExactlyInAnyOrder(9, 10, 11);
  }

  /** Each detector has an error of its own, and other errors join an old detector to new ones. */
  private static ErrorModel tree(Random random) {
    ErrorModel.Builder model = ErrorModel.builder();
    int detectors = 1;
    while (detectors < 7) {
      model.detector(random.nextInt(detectors));
      for (int more = random.nextInt(3); more >= 0; more--) {
        model.detector(detectors++);
      }
      model.endError(0.05 + 0.3 * random.nextDouble());
    }
    for (int detector = 0; detector < detectors; detector++) {
      model.detector(detector).endError(0.05 + 0.3 * random.nextDouble());
    }
    return model.build();
  }

  private static double[] marginals(ErrorModel model, int syndrome) {
    int[] syndromes = SmallModels.syndromes(model);
    double[] sums = new double[model.errors()];
    double total = 0;
    for (int set = 0; set < syndromes.length; set++) {
      if (syndromes[set] == syndrome) {
        double odds = Math.exp(-SmallModels.weight(model, set));
        total += odds;
        for (int error : SmallModels.list(set).toArray()) {
          sums[error] += odds;
        }
      }
    }
    for (int error = 0; error < sums.length; error++) {
      sums[error] /= total;
    }
    return sums;
  }
}
