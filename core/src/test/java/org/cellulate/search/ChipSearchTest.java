package org.cellulate.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.design.Chip;
import org.cellulate.memory.Memory;
import org.cellulate.surface.Surface;
import org.cellulate.surface.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChipSearchTest {
  private static Optional<SearchResult> search(ChipSearch search, long steps, int threads) {
    return search.run(SearchBudget.ofSteps(steps).withSeed(7).withThreads(threads));
  }

  private static Chip chip(Optional<SearchResult> found) {
    return found.orElseThrow().design().chip().orElseThrow();
  }

  private static int distance(SearchResult found, Basis basis) {
    return found.parameters().distance(basis).orElseThrow().lower();
  }

  private static double packing(SearchResult found) {
    return found.parameters().packing().orElseThrow();
  }

  @Test
  void aSeedGivesTheSameChipOnAnyNumberOfThreads() {
    ChipSearch goal = ChipSearch.of(3, 3).withMaxQubits(100);
    Optional<SearchResult> alone = search(goal, 1_500_000, 1);
    assertThat(packing(alone.orElseThrow())).isGreaterThan(1.2);
    assertThat(chip(search(goal, 1_500_000, 5))).hasToString(chip(alone).toString());
  }

  @Test
  void underNoiseASeedGivesTheSameChipWithinItsPhysicalQubits() {
    ChipSearch goal =
        ChipSearch.of(3).withMaxPhysicalQubits(120).withNoise(NoiseModel.si1000(0.001));
    Optional<SearchResult> alone = search(goal, 400_000, 1);
    assertThat(alone.orElseThrow().parameters().k()).isGreaterThan(6);
    assertThat(Memory.of(alone.orElseThrow().design()).qubits()).isLessThanOrEqualTo(120);
    assertThat(chip(search(goal, 400_000, 3))).hasToString(chip(alone).toString());
  }

  @Test
  void thePatchOfDistanceThreeTakesSeventeenPhysicalQubits() {
    assertThat(search(ChipSearch.of(3).withMaxPhysicalQubits(17), 10_000, 1)).isPresent();
    assertThat(search(ChipSearch.of(3).withMaxPhysicalQubits(16), 10_000, 1)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0, no noise", "0.05, threshold"})
  void noSavingIsSoughtWithoutNoiseOrAboveThreshold(double p, String cause) {
    assertThatThrownBy(() -> ChipSearch.of(5).withNoise(NoiseModel.si1000(p)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void eachReportedChipIsOnePieceAndNoWorseThanTheLast() {
    List<SearchResult> heard = new ArrayList<>();
    ChipSearch.of(3).withMaxQubits(150).run(SearchBudget.ofSteps(800_000).withSeed(1), heard::add);
    assertThat(heard.stream().map(ChipSearchTest::packing).toList())
        .hasSizeGreaterThan(1)
        .isSorted();
    for (SearchResult found : heard) {
      Surface surface = found.design().asSurface().surface().orElseThrow();
      assertThat(Topology.of(surface).components()).isOne();
      assertThat(found.parameters().n()).isLessThanOrEqualTo(150);
    }
  }

  @ParameterizedTest
  @CsvSource({"2,2", "3,3", "4,4", "3,7", "6,3", "30,30"})
  void withRoomForNothingElseThePlainPatchIsFound(int x, int z) {
    SearchResult found = search(ChipSearch.of(x, z).withMaxQubits(x * z), 1000, 1).orElseThrow();
    assertThat(List.of(found.parameters().n(), distance(found, Basis.X), distance(found, Basis.Z)))
        .containsExactly(x * z, x, z);
  }

  @Test
  void tooFewQubitsGiveNothing() {
    assertThat(search(ChipSearch.of(3, 3).withMaxQubits(8), 100_000, 2)).isEmpty();
    assertThat(search(ChipSearch.of(9, 9).withMaxQubits(1), 100_000, 2)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"X,9,70", "Z,14,9"})
  void aDieKeepsItsShapeItsColoursAndItsDeadCells(Basis origin, int rows, int columns) {
    Chip die = Chip.of(rows, columns, origin, cell -> cell % 41 != 20);
    Optional<SearchResult> found = search(ChipSearch.of(3, 4).withMask(die), 600_000, 2);
    Chip chip = chip(found);
    assertThat(List.of(chip.rows(), chip.columns())).containsExactly(rows, columns);
    assertThat(chip.basis(0, 0)).isEqualTo(origin);
    assertThat(IntStream.range(0, rows * columns))
        .noneMatch(cell -> cell % 41 == 20 && chip.isOn(cell / columns, cell % columns));
    assertThat(distance(found.orElseThrow(), Basis.X)).isGreaterThanOrEqualTo(3);
    assertThat(distance(found.orElseThrow(), Basis.Z)).isGreaterThanOrEqualTo(4);
  }

  @Test
  void aStartGivesTheDieUnlessAnotherLimitDoes() {
    ChipSearch search = ChipSearch.of(3).withStart(Chip.of(2, 3, Basis.Z, cell -> cell > 0));
    assertThat(search.die().orElseThrow()).hasToString("XZX\nZXZ\n");
    assertThat(search.withMaxQubits(50).die()).isEmpty();
    assertThat(search.withDie(3, 3).withCellOff(2, 1).die().orElseThrow())
        .hasToString("XZX\nZXZ\nX.X\n");
    assertThat(search.withMaxQubits(50).withCellOff(0, 2).die().orElseThrow())
        .hasToString("XZ.\nZXZ\n");
  }

  @Test
  void aRequestThatMakesNoSenseIsRefused() {
    ChipSearch free = ChipSearch.of(3);
    assertThatThrownBy(() -> search(free, 0, 1)).hasMessageContaining("a limit on size");
    assertThatThrownBy(() -> free.withCellOff(0, 0)).hasMessageContaining("a fixed die");
    assertThatThrownBy(() -> free.withDie(4, 4).withCellOff(1, -1))
        .hasMessageContaining("outside the die");
    assertThatThrownBy(() -> free.withDie(0, 4)).isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> SearchBudget.ofSteps(-1)).isInstanceOf(BadInputException.class);
  }

  @Test
  void aGivenChipIsNeverMadeWorse() {
    Chip start = chip(search(ChipSearch.of(3, 3).withMaxQubits(120), 600_000, 2));
    ChipSearch sameDie = ChipSearch.of(3).withStart(start);
    assertThat(chip(search(sameDie, 0, 1))).hasToString(start.toString());
  }

  /** With a start, the search breeds at once, and breeding keeps chips that are too large. */
  @ParameterizedTest
  @CsvSource({"3,3,false", "3,4,false", "3,3,true"})
  void joiningReportsOnlyChipsWithinTheLimitAndOnAnyThreadsTheSame(int x, int z, boolean noisy) {
    Chip start = chip(search(ChipSearch.of(x, z).withMaxQubits(60), 100_000, 1));
    ChipSearch plain = ChipSearch.of(x, z).withStart(start).withMaxQubits(110);
    ChipSearch goal = noisy ? plain.withNoise(NoiseModel.si1000(0.001)) : plain;
    List<SearchResult> heard = new ArrayList<>();
    Optional<SearchResult> alone =
        goal.run(SearchBudget.ofSteps(2_000_000).withSeed(7).withThreads(1), heard::add);
    assertThat(heard)
        .hasSizeGreaterThan(1)
        .allMatch(found -> found.parameters().n() <= 110)
        .allMatch(found -> distance(found, Basis.X) >= x && distance(found, Basis.Z) >= z);
    assertThat(chip(search(goal, 2_000_000, 3))).hasToString(chip(alone).toString());
  }

  @Test
  void anInterruptEndsTheSearchWithTheBestSoFar() {
    SearchBudget endless = SearchBudget.ofTime(Duration.ofSeconds(Long.MAX_VALUE));
    List<SearchResult> heard = new ArrayList<>();
    Consumer<SearchResult> stopAtTheSecond =
        found -> {
          heard.add(found);
          if (heard.size() == 2) {
            Thread.currentThread().interrupt();
          }
        };
    Optional<SearchResult> last = ChipSearch.of(3).withMaxQubits(100).run(endless, stopAtTheSecond);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(last.map(SearchResult::design)).containsSame(heard.get(1).design());
  }
}
