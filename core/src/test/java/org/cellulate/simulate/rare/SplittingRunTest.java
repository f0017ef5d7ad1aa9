package org.cellulate.simulate.rare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SplittingRunTest {
  private final ExactFailures exact = new ExactFailures(0.01);

  /** Runs of four chains would show a bias that large ones hide. The target is one group of two. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void smallRunsAverageToTheExactRate(boolean withTarget) {
    JobContext context = exact.context;
    FailureBuilder builder = new FailureBuilder(exact.means, exact.neighbours, context);
    NoiseSchedule schedule =
        NoiseSchedule.find(NoiseScaling.uniform(exact.means), 3, 200, builder, context)
            .orElseThrow();
    ImportanceSampler.Target group =
        new ImportanceSampler.Target(new int[] {13, 14, 15, 16}, 0.5, 1, false);
    ImportanceSampler importance =
        new ImportanceSampler(exact.means, withTarget ? List.of(group) : List.of(), List.of());
    MoveBudget budget = MoveBudget.plain(exact.neighbours, 3);
    int runs = 500;
    double mean = 0;
    for (int i = 0; i < runs; i++) {
      mean +=
          new SplittingRun(schedule, budget, importance, exact.rate(), context).run(4).rate()
              / runs;
    }
    assertThat(mean).isCloseTo(exact.rate(), withinPercentage(12));
  }
}
