package org.cellulate.simulate.rare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;

class ImportanceSamplerTest {
  @Test
  void unequalTargetsThatOverlapGiveTheExactRate() {
    ExactFailures exact = new ExactFailures(1e-4);
    ImportanceSampler sampler =
        new ImportanceSampler(
            exact.means,
            List.of(
                new ImportanceSampler.Target(new int[] {13, 14, 15, 16, 119}, 0.5, 3, false),
                new ImportanceSampler.Target(new int[] {73, 74, 75, 76, 119}, 0.6, 1, false)),
            List.of(ImportanceSampler.failure(new Failure(new int[] {13, 14, 15}, 1), 1, false)));
    assertThat(sampler.rate(exact.context, 200_000)).isCloseTo(exact.rate(), withinPercentage(2));
  }
}
