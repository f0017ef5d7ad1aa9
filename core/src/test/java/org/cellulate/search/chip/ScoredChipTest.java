package org.cellulate.search.chip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.cellulate.code.Basis;
import org.cellulate.design.Chip;
import org.cellulate.design.Design;
import org.cellulate.distance.Parameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoredChipTest {
  private static final int ROWS = 16;

  private static ScoredChip scored(long[] cells, int distanceX, int distanceZ) {
    ScoredChip scored =
        new ScoredChip(CellSets.all(cells.length), new DistancePenalty(distanceX, distanceZ, 0.5));
    scored.load(cells);
    return scored;
  }

  private static Parameters parameters(long[] cells) {
    Chip chip = Chip.of(cells.length, 64, Basis.X, i -> CellSets.has(cells, i >> 6, i & 63));
    return Parameters.of(Design.of("test", chip).code());
  }

  /** A patch with two sides of each type, and some random holes of one to three cells. */
  private static long[] holedPatch(SplittableRandom random) {
    int side = ROWS - 4;
    ChipGoal goal = new ChipGoal(side - 1, side - 1, 999, ChipGoal.wholeDie(side, side), null);
    long[] cells = RotatedPatch.fit(goal, new SearchGrid(goal)).orElseThrow();
    for (int holes = random.nextInt(4); holes > 0; holes--) {
      int row = random.nextInt(3, side);
      int column = random.nextInt(3, side);
      for (int size = random.nextInt(1, 4); size > 0; size--) {
        cells[row + random.nextInt(2)] &= ~(1L << (column + random.nextInt(3)));
      }
    }
    return CellSets.withoutLooseChecks(CellSets.largestPiece(cells));
  }

  @Test
  void thePenaltyVanishesJustWhenTheExactDistancesSuffice() {
    SplittableRandom random = new SplittableRandom(1);
    int sufficient = 0;
    int flawed = 0;
    for (int trial = 0; trial < 400; trial++) {
      long[] cells = holedPatch(random);
      int distanceX = random.nextInt(3, 10);
      int distanceZ = random.nextBoolean() ? distanceX : random.nextInt(3, 10);
      Parameters exact = parameters(cells);
      ScoredChip scored = scored(cells, distanceX, distanceZ);
      boolean suffices =
          exact.distance(Basis.X).orElseThrow().lower() >= distanceX
              && exact.distance(Basis.Z).orElseThrow().lower() >= distanceZ;
      assertThat(scored.qubits()).isEqualTo(exact.n());
      assertThat(scored.logicals()).isEqualTo(exact.k());
      assertThat(scored.penalty() == 0).as("trial %s", trial).isEqualTo(suffices);
      sufficient += suffices ? 1 : 0;
      flawed += suffices ? 0 : 1;
    }
    assertThat(Math.min(sufficient, flawed)).isGreaterThan(80);
  }

  @ParameterizedTest
  @CsvSource({"3,3", "4,4", "5,5", "7,7", "9,9", "10,10", "4,7"})
  void rescoringNearAMoveAgreesWithScoringAfresh(int distanceX, int distanceZ) {
    SplittableRandom random = new SplittableRandom(distanceX);
    for (int start = 0; start < 30; start++) {
      ScoredChip scored = scored(holedPatch(random), distanceX, distanceZ);
      for (int move = 0; move < 30; move++) {
        int row = random.nextInt(2, ROWS - 3);
        int column = random.nextInt(2, ROWS - 4);
        scored.flip(row, random.nextLong(4) << column);
        scored.flip(row + 1, random.nextLong(4) << column);
        scored.recount();
        scored.rescore(Integer.MAX_VALUE);
        if (scored.hasNoLooseCheck() && random.nextBoolean()) {
          scored.accept();
        } else {
          scored.undo();
        }
        ScoredChip fresh = scored(scored.cells(), distanceX, distanceZ);
        assertThat(List.of(scored.qubits(), scored.logicals(), scored.penalty()))
            .isEqualTo(List.of(fresh.qubits(), fresh.logicals(), fresh.penalty()));
      }
    }
  }
}
