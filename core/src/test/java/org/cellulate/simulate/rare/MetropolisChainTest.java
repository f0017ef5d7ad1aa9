package org.cellulate.simulate.rare;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MetropolisChainTest {
  @Test
  void eachFailureIsVisitedAsOftenAsItHappens() {
    ExactFailures exact = new ExactFailures(0.3);
    MetropolisChain chain = new MetropolisChain(exact.neighbours, 3, exact.context);
    chain.startAt(new Failure(new int[] {13, 14, 15}, 1));
    int observations = 60_000;
    double[] seen = new double[1 << ExactFailures.DECISIVE.length];
    for (int i = 0; i < observations; i++) {
      chain.advance(12);
      seen[ExactFailures.decisive(chain.faults())] += 1.0 / observations;
    }
    double all = exact.sum(set -> Math.signum(ExactFailures.failureChance(set)));
    double distance = 0;
    for (int set = 0; set < seen.length; set++) {
      double share = Math.signum(ExactFailures.failureChance(set)) * exact.chance(set) / all;
      distance += Math.abs(seen[set] - share) / 2;
    }
    assertThat(distance).as("total variation distance").isLessThan(0.07);
  }
}
