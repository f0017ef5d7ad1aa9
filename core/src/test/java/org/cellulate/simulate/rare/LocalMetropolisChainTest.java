package org.cellulate.simulate.rare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;
import org.cellulate.simulate.sampling.FaultSpace;
import org.junit.jupiter.api.Test;

/**
 * Faults lie on a line of four quarters. Two faults in the middle of any quarter fail, unless the
 * line's last fault cures that. The first quarter has two regions, the next one, the rest none.
 */
class LocalMetropolisChainTest {
  private static final int QUARTER = 30;
  private static final int FAULTS = 4 * QUARTER;
  private static final int CURE = FAULTS - 1;

  private final double[] means = new double[FAULTS];
  private final JobContext context;
  private final FaultNeighbours neighbours;

  LocalMetropolisChainTest() {
    Arrays.fill(means, 0.03);
    means[CURE] = 0.5;
    ErrorModel.Builder line = ErrorModel.builder();
    for (int fault = 0; fault < FAULTS; fault++) {
      line.detector(fault).detector(fault + 1).endError(0.1);
    }
    FaultSpace space =
        new FaultSpace(
            means,
            line.build(),
            error -> error,
            0.5,
            () -> false,
            () -> LocalMetropolisChainTest::failureChance);
    neighbours = new FaultNeighbours(space);
    context = new JobContext(space);
    context.start(1, System.nanoTime() + Long.MAX_VALUE / 2);
    context.level.moveTo(NoiseScaling.uniform(means), 0);
  }

  private static long count(IntList faults, int from, int to) {
    return Arrays.stream(faults.toArray()).filter(fault -> fault >= from && fault < to).count();
  }

  private static boolean failsIn(int quarter, IntList faults) {
    return count(faults, QUARTER * quarter + 10, QUARTER * quarter + 20) >= 2;
  }

  private static double failureChance(IntList faults) {
    boolean fails = Stream.of(0, 1, 2, 3).anyMatch(quarter -> failsIn(quarter, faults));
    return fails && count(faults, CURE, FAULTS) == 0 ? 1 : 0;
  }

  private LocalRegions regionsRound(Integer... faults) {
    List<LikelyLogicals.Logical> logicals =
        Stream.of(faults).map(at -> new LikelyLogicals.Logical(new int[] {at}, false)).toList();
    return new LocalRegions(logicals, neighbours, means);
  }

  @Test
  void eachQuarterFailsAsOftenHoweverManyRegionsItHas() {
    MetropolisChain chain =
        new LocalMetropolisChain(regionsRound(12, 17, 45), 3, neighbours, 2, context);
    chain.startAt(new Failure(new int[] {14, 15}, 1));
    int observations = 150_000;
    double[] shares = new double[4];
    double bystanders = 0;
    for (int observation = 0; observation < observations; observation++) {
      chain.advance(LocalMetropolisChain.STEPS_PER_UPDATE);
      assertThat(failureChance(chain.faults())).isOne();
      for (int quarter = 0; quarter < shares.length; quarter++) {
        shares[quarter] += failsIn(quarter, chain.faults()) ? 1.0 / observations : 0;
      }
      bystanders += (double) count(chain.faults(), 0, 10) / observations;
    }

    double one = 1 - Math.exp(-0.3) * 1.3;
    double exact = one / (1 - Math.pow(1 - one, 4));
    assertThat(shares).containsExactly(new double[] {exact, exact, exact, exact}, within(0.04));
    assertThat(bystanders).isCloseTo(0.3, within(0.02));
  }

  @Test
  void logicalsThatLieCloseShareARegion() {
    IntList faults = new IntList();
    faults.add(14);
    faults.add(15);
    assertThat(regionsRound(14, 16).failingIn(faults, context)).hasSize(1);
    assertThat(regionsRound(12, 17).failingIn(faults, context)).hasSize(2);
  }
}
