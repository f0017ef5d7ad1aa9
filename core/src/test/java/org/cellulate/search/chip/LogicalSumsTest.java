package org.cellulate.search.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.design.Chip;
import org.cellulate.design.Design;
import org.cellulate.io.Codes;
import org.cellulate.search.ChipSearch;
import org.cellulate.search.SearchBudget;
import org.cellulate.search.common.MeasuredDesign;
import org.junit.jupiter.api.Test;

class LogicalSumsTest {
  /** Returns weights under which a sum counts the logicals of one length. */
  private static double[] only(int length) {
    double[] weights = new double[(length + 3) / 2 * 2 + 1];
    weights[length] = 1;
    return weights;
  }

  private static long[] cells(Chip chip) {
    return new SearchGrid(new ChipGoal(2, 2, 999, chip, null)).cells(chip);
  }

  private static void assertCountsTheLightest(Chip chip) {
    MeasuredDesign measured = MeasuredDesign.of(Design.of("chip", chip));
    int distance = Math.min(measured.distance(Basis.X), measured.distance(Basis.Z));
    if (distance > 1) {
      double lightest =
          Arrays.stream(Basis.values())
              .filter(type -> measured.distance(type) == distance)
              .mapToDouble(measured::lightest)
              .sum();
      long[] cells = cells(chip);
      assertThat(new LogicalSums(cells, only(distance)).over(CellSets.all(cells.length)))
          .as("%s", chip)
          .isEqualTo(lightest);
    }
  }

  @Test
  void aSumCountsTheLightestLogicalsOfChipsWithRandomHoles() {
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
  void aSumCountsTheLightestLogicalsOfAnnealedChips() {
    ChipSearch.of(4, 5)
        .withMaxQubits(120)
        .run(
            SearchBudget.ofSteps(600_000).withThreads(1),
            found -> assertCountsTheLightest(found.design().chip().orElseThrow()));
  }

  @Test
  void aSumTellsApartMoreLogicalQubitsThanAWordHasBits() {
    Path file = Path.of(System.getProperty("cellulate.root"), "gallery", "chip-d3.chip");
    assertCountsTheLightest(Codes.read(file).chip().orElseThrow());
  }

  @Test
  void aRotatedPatchSavesNothing() {
    for (int distance = 3; distance <= 9; distance += 2) {
      SavingPredictor predictor = new SavingPredictor(NoiseModel.si1000(0.001), distance, distance);
      long[] patch = RotatedPatch.alone(distance);
      ChipSnapshot chip = new ChipSnapshot(patch, distance * distance, 1, 0);
      assertThat(predictor.predict(chip, CellSets.all(patch.length)))
          .isCloseTo(1, withinPercentage(10));
    }
  }
}
