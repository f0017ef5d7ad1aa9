package org.cellulate.simulate.rare;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PooledRateTest {
  private final PooledRate pooled = new PooledRate(/* strict= */ false);

  /**
   * Adds populations of rate 1e-9. Importance sampling counts a tenth, and the walkers see so much
   * of that.
   */
  private void add(int populations, double seen) {
    for (int i = 0; i < populations; i++) {
      double far = i % 2 == 0 ? 0.8e-9 : 1e-9;
      pooled.add(new Population.Outcome(4, 1, 0.01, far, 1e-10, seen * 1e-10, 0.5e-10));
    }
  }

  @Test
  void failuresThatAreMissedAtFirstWithholdTheIntervalButDoNotEndTheScaling() {
    add(16, 0);
    assertThat(pooled.rate()).isEmpty();
    assertThat(pooled.keepsMissingFailures()).isFalse();
    add(8, 3);
    assertThat(pooled.rate().orElseThrow().value()).isBetween(0.999e-9, 1.001e-9);
  }

  @Test
  void failuresThatAreNeverMetEndTheScaling() {
    add(48, 0);
    assertThat(pooled.rate()).isEmpty();
    assertThat(pooled.keepsMissingFailures()).isTrue();
  }

  @Test
  void theFailuresThatWereMetGiveALowerLimitOnceThereAreEnoughPopulations() {
    add(14, 0);
    assertThat(pooled.lowerLimit()).isZero();
    add(2, 0);
    // Student's 2.13 standard errors of 1e-10 / √15, widened by 15%, are 6.3e-11.
    assertThat(pooled.lowerLimit()).isBetween(0.935e-9, 0.942e-9);
  }

  @Test
  void oneLuckyPopulationGivesNoLowerLimit() {
    add(16, 0);
    pooled.add(new Population.Outcome(4, 1, 0.01, 1e-7, 1e-10, 0, 0.5e-10));
    assertThat(pooled.lowerLimit()).isZero();
  }
}
