package org.cellulate.search.chip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.SplittableRandom;
import org.cellulate.code.Basis;
import org.cellulate.design.Chip;
import org.cellulate.design.Design;
import org.cellulate.family.Families;
import org.cellulate.search.common.MeasuredDesign;
import org.junit.jupiter.api.Test;

class JoinedChipTest {
  /** A rotated patch is a strip too, and joining it to itself can only change its length. */
  @Test
  void aJoinLengthensAStripWithNoRepair() {
    Chip patch = Families.open("rotated:3,21").chip().orElseThrow();
    ChipGoal goal = new ChipGoal(3, 5, 200, null, patch);
    SearchGrid grid = new SearchGrid(goal);
    long[] cells = grid.cells(patch);
    SplittableRandom random = new SplittableRandom(1);
    int longer = 0;
    for (int trial = 0; trial < 20; trial++) {
      long[] joined =
          JoinedChip.of(goal, cells, grid.randomlyOriented(cells, false, random), 90, random)
              .cells();
      assertThat(CellSets.count(joined)).isLessThanOrEqualTo(90);
      Optional<VerifiedChip> found = VerifiedChip.of(goal, grid, joined);
      longer += found.filter(it -> it.measured.distance(Basis.Z) > 21).isPresent() ? 1 : 0;
    }
    assertThat(longer).isGreaterThan(10);
  }

  @Test
  void aChipInAnyOrientationHasTheSameDistances() {
    Chip patch = Families.open("rotated:4,7").chip().orElseThrow();
    ChipGoal goal = new ChipGoal(2, 2, 200, null, patch);
    SearchGrid grid = new SearchGrid(goal);
    MeasuredDesign before = MeasuredDesign.of(Design.of("patch", patch));
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 20; trial++) {
      long[] randomlyOriented = grid.randomlyOriented(grid.cells(patch), trial % 2 == 0, random);
      MeasuredDesign after = VerifiedChip.of(goal, grid, randomlyOriented).orElseThrow().measured;
      for (Basis basis : Basis.values()) {
        assertThat(after.distance(basis)).isEqualTo(before.distance(basis));
      }
    }
  }
}
