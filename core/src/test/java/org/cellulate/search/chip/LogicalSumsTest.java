package org.cellulate.search.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.design.Chip;
import org.cellulate.design.Design;
import org.cellulate.search.ChipSearch;
import org.cellulate.search.SearchBudget;
import org.cellulate.search.annealing.MeasuredDesign;
import org.junit.jupiter.api.Test;

class LogicalSumsTest {
  /** So faint that only the lightest logicals show in a sum. */
  private static final double FAINT = 1e-7;

  private static void assertCountsTheLightest(Chip chip) {
    MeasuredDesign measured = MeasuredDesign.of(Design.of("chip", chip));
    long[] cells = new Die(new ChipGoal(2, 2, 999, chip, null)).cells(chip);
    LogicalSums logicals = new LogicalSums(cells.length, checks -> FAINT, 1);
    for (Basis type : Basis.values()) {
      int distance = measured.distance(type);
      if (distance > 1) {
        double sum = logicals.sum(cells, CellSets.all(cells.length), type, 2);
        assertThat(sum / Math.pow(FAINT, distance))
            .isCloseTo(measured.lightest(type), withinPercentage(0.01));
      }
    }
  }

  @Test
  void faintWeightsCountTheLightestLogicalsOfChipsWithRandomHoles() {
    Random random = new Random(1);
    for (int trial = 0; trial < 150; trial++) {
      // A rim of X checks alone, so that only the holes make logicals: strings and loops.
      assertCountsTheLightest(
          Chip.of(
              11,
              11,
              Basis.X,
              cell ->
                  (cell / 11 % 10 == 0 || cell % 11 % 10 == 0)
                      ? cell % 2 == 0
                      : random.nextInt(25) > 0));
    }
  }

  @Test
  void faintWeightsCountTheLightestLogicalsOfAnnealedChips() {
    ChipSearch.of(4, 5)
        .withMaxQubits(120)
        .run(
            SearchBudget.ofSteps(600_000).withThreads(1),
            found -> assertCountsTheLightest(found.design().chip().orElseThrow()));
  }

  @Test
  void aRotatedPatchSavesNothing() {
    for (int distance = 3; distance <= 9; distance += 2) {
      SavingProxy proxy = new SavingProxy(NoiseModel.si1000(0.001), distance, distance);
      long[] patch = RotatedPatch.alone(distance);
      ChipSnapshot chip = new ChipSnapshot(patch, distance * distance, 1, 0);
      assertThat(proxy.ranking(CellSets.all(patch.length)).applyAsDouble(chip))
          .isCloseTo(1, withinPercentage(0.01));
    }
  }
}
