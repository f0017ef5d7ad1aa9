package org.cellulate.simulate.rare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;
import org.cellulate.simulate.sampling.FailureOracle;
import org.cellulate.simulate.sampling.FaultSpace;
import org.junit.jupiter.api.Test;

class PoissonThinningTest {
  /**
   * Fault 1 cures a failure, so counting survivors without their weights would give 0.73 of this.
   */
  @Test
  void weightsMakeUpForFailuresThatMoreFaultsWouldCure() {
    FailureOracle oracle = faults -> count(faults, 0) >= 2 && count(faults, 1) == 0 ? 1 : 0;
    double[] means = {0.2, 0.18, 0.1};
    JobContext context =
        new JobContext(
            new FaultSpace(
                means,
                ErrorModel.builder().build(),
                error -> error,
                0.5,
                () -> false,
                () -> oracle));
    context.start(1, System.nanoTime() + Long.MAX_VALUE / 2);
    NoiseScaling scaling = NoiseScaling.uniform(means);
    context.level.moveTo(scaling, 1);
    PoissonThinning thinning = new PoissonThinning(scaling, 1, 0, context);

    int shots = 400_000;
    double weights = 0;
    IntList faults = new IntList();
    for (int shot = 0; shot < shots; shot++) {
      weights +=
          context.drawShot(faults) > 0 && thinning.stillFails(faults) ? thinning.weight() : 0;
    }

    double exact = (1 - Math.exp(-0.2) * 1.2) * Math.exp(-0.18);
    assertThat(weights / shots).isCloseTo(exact, withinPercentage(5));
  }

  private static long count(IntList faults, int fault) {
    return Arrays.stream(faults.toArray()).filter(each -> each == fault).count();
  }
}
