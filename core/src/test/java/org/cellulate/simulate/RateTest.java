package org.cellulate.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class RateTest {
  @Test
  void ratesPerRoundAreSinters() {
    // From sinter.shot_error_rate_to_piece_error_rate(rate, pieces=rounds, values=observables).
    assertThat(Rate.of(1, 10).perRound(2, 1).value()).isCloseTo(0.0527864045, within(1e-10));
    assertThat(Rate.of(6, 10).perRound(10, 2).value()).isCloseTo(0.1205231114, within(1e-10));
  }

  @Test
  void ratesAboveOneHalfAreMirroredAsInSinter() {
    assertThat(Rate.of(9, 10).perRound(2, 1).value()).isCloseTo(0.9472135955, within(1e-10));
    assertThat(Rate.of(10, 10).perRound(10, 2).high()).isEqualTo(1);
  }

  @Test
  void intervalsAreWilsons() {
    // From scipy.stats.binomtest(k, n).proportion_ci(method="wilson").
    assertThat(Rate.of(7, 100).low()).isCloseTo(0.0343192611, within(1e-9));
    assertThat(Rate.of(7, 100).high()).isCloseTo(0.1374951474, within(1e-9));
    assertThat(Rate.of(0, 1000).high()).isCloseTo(0.0038267585, within(1e-9));
  }
}
