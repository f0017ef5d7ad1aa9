package org.cellulate.simulate.rare;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PooledRunsTest {
  private final PooledRuns pooled = new PooledRuns();

  /**
   * Adds runs of rate 1e-9. Importance sampling counts a tenth, and the chains see so much of that.
   */
  private void add(int runs, double seen) {
    for (int i = 0; i < runs; i++) {
      double splittingPart = i % 2 == 0 ? 0.8e-9 : 1e-9;
      pooled.add(
          new SplittingRun.Outcome(
              4, 1, 0.01, splittingPart, 1e-10, seen * 1e-10, 0.5e-10, 0, new double[0]));
    }
  }

  @Test
  void failuresThatAreMissedAtFirstWithholdTheIntervalUntilTheyAreMet() {
    add(16, 0);
    assertThat(pooled.rate()).isEmpty();
    assertThat(pooled.keepsMissingFailures()).isFalse();
    add(8, 3);
    assertThat(pooled.rate().orElseThrow().value()).isBetween(0.999e-9, 1.001e-9);
  }

  @Test
  void failuresThatAreNeverMetWithholdTheInterval() {
    add(48, 0);
    assertThat(pooled.rate()).isEmpty();
    assertThat(pooled.keepsMissingFailures()).isTrue();
  }

  @Test
  void theFailuresThatWereMetGiveALowerLimitOnceThereAreEnoughRuns() {
    add(14, 0);
    assertThat(pooled.lowerLimit()).isZero();
    add(2, 0);
    // Student's 2.13 standard errors of 1e-10 / √15, widened by 15%, are 6.3e-11.
    assertThat(pooled.lowerLimit()).isBetween(0.935e-9, 0.942e-9);
  }

  @Test
  void oneLuckyRunGivesNoLowerLimit() {
    add(16, 0);
    pooled.add(new SplittingRun.Outcome(4, 1, 0.01, 1e-7, 1e-10, 0, 0.5e-10, 0, new double[0]));
    assertThat(pooled.lowerLimit()).isZero();
  }
}
