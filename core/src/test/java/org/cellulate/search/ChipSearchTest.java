package org.cellulate.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cellulate.Progress;
import org.cellulate.code.Basis;
import org.cellulate.design.Chip;
import org.cellulate.io.report.ParamsReport;
import org.cellulate.surface.Surface;
import org.cellulate.surface.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChipSearchTest {
  private static Optional<Found> search(ChipGoal goal, long steps, int threads) {
    return ChipSearch.run(goal, Budget.ofSteps(steps, 7, threads), Progress.NONE, found -> {});
  }

  private static Chip chip(Optional<Found> found) {
    return found.orElseThrow().design().chip().orElseThrow();
  }

  private static double packing(Found found) {
    return ParamsReport.packing(found.parameters()).orElseThrow();
  }

  @Test
  void aSeedGivesTheSameChipOnAnyNumberOfThreads() {
    ChipGoal goal = ChipGoal.of(3, 3, 100);
    Optional<Found> alone = search(goal, 1_500_000, 1);
    assertThat(packing(alone.orElseThrow())).isGreaterThan(1.2);
    assertThat(chip(search(goal, 1_500_000, 5))).hasToString(chip(alone).toString());
  }

  @Test
  void eachReportedChipIsOnePieceAndNoWorseThanTheLast() {
    List<Found> heard = new ArrayList<>();
    ChipSearch.run(
        ChipGoal.of(3, 3, 150), Budget.ofSteps(800_000, 1, 2), Progress.NONE, heard::add);
    assertThat(heard.stream().map(ChipSearchTest::packing).toList())
        .hasSizeGreaterThan(1)
        .isSorted();
    for (Found found : heard) {
      Surface surface = found.design().asSurface().surface().orElseThrow();
      assertThat(Topology.of(surface).components()).isOne();
      assertThat(found.parameters().n()).isLessThanOrEqualTo(150);
    }
  }

  @ParameterizedTest
  @CsvSource({"2,2", "3,3", "4,4", "3,7", "6,3", "30,30"})
  void withRoomForNothingElseThePlainPatchIsFound(int x, int z) {
    Found found = search(ChipGoal.of(x, z, x * z), 1000, 1).orElseThrow();
    assertThat(List.of(found.parameters().n(), found.distance(Basis.X), found.distance(Basis.Z)))
        .containsExactly(x * z, x, z);
  }

  @Test
  void tooFewQubitsGiveNothing() {
    assertThat(search(ChipGoal.of(3, 3, 8), 100_000, 2)).isEmpty();
    assertThat(search(ChipGoal.of(9, 9, 1), 100_000, 2)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"X,9,70", "Z,14,9"})
  void aDieKeepsItsShapeItsColoursAndItsDeadCells(Basis origin, int rows, int columns) {
    Chip die = Chip.of(rows, columns, origin, cell -> cell % 41 != 20);
    Optional<Found> found = search(new ChipGoal(3, 4, 999, die, null), 600_000, 2);
    Chip chip = chip(found);
    assertThat(List.of(chip.rows(), chip.columns())).containsExactly(rows, columns);
    assertThat(chip.basis(0, 0)).isEqualTo(origin);
    assertThat(IntStream.range(0, rows * columns))
        .noneMatch(cell -> cell % 41 == 20 && chip.isOn(cell / columns, cell % columns));
    assertThat(found.orElseThrow().distance(Basis.X)).isGreaterThanOrEqualTo(3);
    assertThat(found.orElseThrow().distance(Basis.Z)).isGreaterThanOrEqualTo(4);
  }

  @Test
  void aGivenChipIsNeverMadeWorse() {
    Chip start = chip(search(ChipGoal.of(3, 3, 120), 600_000, 2));
    var sameDie =
        new ChipGoal(
            3, 3, ChipGoal.MAX_QUBITS, ChipGoal.wholeDie(start.columns(), start.rows()), start);
    assertThat(chip(search(sameDie, 0, 1))).hasToString(start.toString());
  }

  @Test
  void anInterruptEndsTheSearchWithTheBestSoFar() {
    Budget endless = Budget.ofTime(Duration.ofDays(1), 0, 2);
    List<Found> heard = new ArrayList<>();
    Consumer<Found> stopAtTheSecond =
        found -> {
          heard.add(found);
          if (heard.size() == 2) {
            Thread.currentThread().interrupt();
          }
        };
    Optional<Found> last =
        ChipSearch.run(ChipGoal.of(3, 3, 100), endless, Progress.NONE, stopAtTheSecond);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(last).containsSame(heard.get(1));
  }
}
