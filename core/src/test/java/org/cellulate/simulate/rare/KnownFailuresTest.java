package org.cellulate.simulate.rare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;

class KnownFailuresTest {
  private static final double[] MEANS = {0.3, 0.02, 1.5};

  private static double chance(int... occurrences) {
    double product = 1;
    for (int fault = 0; fault < MEANS.length; fault++) {
      product *= PoissonDistribution.of(MEANS[fault]).probability(occurrences[fault]);
    }
    return product;
  }

  @Test
  void theBoundCountsEachDistinctShotOnceWithItsChance() {
    KnownFailures known = new KnownFailures(MEANS);
    known.add(new Failure(new int[] {0, 1}, 1));
    known.add(new Failure(new int[] {1, 0}, 1));
    known.add(new Failure(new int[] {2, 1, 2, 2}, 0.5));
    assertThat(known.lowerBound())
        .isCloseTo(chance(1, 1, 0) + chance(0, 1, 3) / 2, withinPercentage(1e-9));
  }
}
