package org.cellulate.memory.dropout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.family.Families;
import org.junit.jupiter.api.Test;

class FoldTuningTest {
  private static final DieLayout DIE =
      new DieLayout(Families.open("rotated:7").chip().orElseThrow());

  private static FoldChoices choices(int seed) {
    Damage damage = Damage.random(DIE, 0.03, 0.03, seed);
    return new FoldChoices(MidCycleCode.of(damage, MidCycleCode.bestStacking(DIE)), damage);
  }

  @Test
  void atSmallScalesTheSumFallsAsThePowerOfTheDistance() {
    for (int seed = 0; seed < 6; seed++) {
      FoldSchedule schedule = FoldSearch.run(choices(seed), seed).schedule();
      for (Basis basis : Basis.values()) {
        PeriodicFaultGraph graph = new PeriodicFaultGraph(schedule, basis);
        double fall = new LogicalPathSum(graph, 1e-3).sum() / new LogicalPathSum(graph, 1e-4).sum();
        assertThat(Math.round(Math.log10(fall)))
            .isEqualTo(new FoldDistance(schedule, basis).lowerBound());
      }
    }
  }

  @Test
  void tuningNeverLosesToAPatternAndSometimesLengthensThemAll() {
    int lengthened = 0;
    for (int seed = 0; seed < 20; seed++) {
      FoldChoices choices = choices(seed);
      RatedFoldSchedule tuned = new RatedFoldSchedule(FoldTuning.best(choices));
      RatedFoldSchedule untuned =
          IntStream.range(0, FoldPattern.ALL.size())
              .mapToObj(
                  pattern -> new RatedFoldSchedule(FoldSearch.run(choices, pattern).schedule()))
              .min(RatedFoldSchedule.BEST_FIRST)
              .orElseThrow();
      assertThat(RatedFoldSchedule.BEST_FIRST.compare(tuned, untuned)).isNotPositive();
      lengthened += tuned.merit() > untuned.merit() ? 1 : 0;
    }
    assertThat(lengthened).isPositive();
  }
}
