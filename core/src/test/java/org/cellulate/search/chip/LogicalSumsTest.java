package org.cellulate.search.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.design.Chip;
import org.cellulate.design.Design;
import org.cellulate.search.ChipSearch;
import org.cellulate.search.SearchBudget;
import org.cellulate.search.SearchResult;
import org.cellulate.search.annealing.MeasuredDesign;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogicalSumsTest {
  /** Returns weights under which a sum counts the logicals of one length. */
  private static double[] only(int length) {
    double[] weights = new double[(length + 3) / 2 * 2 + 1];
    weights[length] = 1;
    return weights;
  }

  private static long[] cells(Chip chip) {
    return new Die(new ChipGoal(2, 2, 999, chip, null)).cells(chip);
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
      assertThat(new LogicalSums(CellSets.all(cells.length), only(distance)).load(cells))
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

  /** A walk with no regard for the sum goes wherever an anneal might. */
  @ParameterizedTest
  @ValueSource(ints = {4, 5, 6, 7})
  void aSumThatFollowsMovesAgreesWithSummingAfresh(int distance) {
    SearchBudget budget = SearchBudget.ofSteps(200_000).withThreads(1);
    SearchResult found = ChipSearch.of(distance + 1).withDie(18, 18).run(budget).orElseThrow();
    Chip chip = found.design().chip().orElseThrow();
    Die die = new Die(new ChipGoal(2, 2, 999, ChipGoal.wholeDie(18, 18), null));
    long[] all = CellSets.all(die.rows());
    ScoredChip scored = new ScoredChip(all, new DistancePenalty(distance, distance, 1));
    scored.load(die.cells(chip));
    double[] weights = only(distance);
    Arrays.fill(weights, 1);
    LogicalSums sums = new LogicalSums(all, weights);
    double sum = sums.load(scored.cells());
    CellSwitcher switcher = new CellSwitcher(MoveSet.of(die.allowed()));
    SplittableRandom random = new SplittableRandom(distance);
    for (int kept = 0; kept < 2000; ) {
      if (switcher.flipSoundly(scored, random.nextLong(), Integer.MAX_VALUE)) {
        double next = sums.change(scored::row, switcher.firstRow, switcher.lastRow);
        if (!Double.isNaN(next) && random.nextBoolean()) {
          scored.keep();
          sum = next;
          kept++;
        } else {
          scored.undo();
          sums.undo();
        }
      }
    }
    // Which of the longer loops round a hole are counted may depend on the moves that made it.
    assertThat(sum)
        .isCloseTo(new LogicalSums(all, weights).load(scored.cells()), withinPercentage(0.2));
  }

  @Test
  void aRotatedPatchSavesNothing() {
    for (int distance = 3; distance <= 9; distance += 2) {
      SavingProxy proxy = new SavingProxy(NoiseModel.si1000(0.001), distance, distance);
      long[] patch = RotatedPatch.alone(distance);
      ChipSnapshot chip = new ChipSnapshot(patch, distance * distance, 1, 0);
      assertThat(proxy.ranking(CellSets.all(patch.length)).applyAsDouble(chip))
          .isCloseTo(1, withinPercentage(10));
    }
  }
}
