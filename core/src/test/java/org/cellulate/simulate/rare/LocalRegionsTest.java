package org.cellulate.simulate.rare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.internal.support.IntList;
import org.junit.jupiter.api.Test;

class LocalRegionsTest {
  private final ExactFailures exact = new ExactFailures(0.05);

  private List<BitSet> failingIn(LocalRegions regions, int... shot) {
    IntList faults = new IntList();
    IntStream.of(shot).forEach(faults::add);
    return regions.failingIn(faults, exact.context);
  }

  @Test
  void aRegionIsTheFaultsWithinSevenHops() {
    assertThat(failingIn(exact.regionsRound(14, 75), 13, 14, 16, 74).get(0).stream())
        .containsExactlyElementsOf(IntStream.rangeClosed(7, 21).boxed().toList());
  }

  @Test
  void onlyTheFaultsInsideARegionSayWhetherAShotFailsInIt() {
    LocalRegions regions = exact.regionsRound(14, 75);
    assertThat(failingIn(regions, 13, 14, 15, 119)).as("cured from outside").hasSize(1);
    assertThat(failingIn(regions, 13, 14, 119)).as("failing by a fault outside").isEmpty();
    assertThat(failingIn(regions, 13, 14, 15, 73, 74, 76)).hasSize(2);
  }

  @Test
  void aRegionWithMostOfTheNoiseIsLeftOut() {
    exact.means[20] = 10;
    assertThat(exact.regionsRound(14).isEmpty()).isTrue();
    assertThat(exact.regionsRound(14, 75).isEmpty()).isFalse();
  }
}
