package org.cellulate.search.chip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.SplittableRandom;
import org.cellulate.code.Basis;
import org.cellulate.design.Chip;
import org.cellulate.design.Design;
import org.cellulate.family.Families;
import org.cellulate.search.annealing.MeasuredDesign;
import org.junit.jupiter.api.Test;

class SpliceTest {
  /** A rotated patch is a ribbon too, and splicing it to itself can only change its length. */
  @Test
  void aSpliceLengthensARibbonWithNoMending() {
    Chip patch = Families.open("rotated:3,21").chip().orElseThrow();
    ChipGoal goal = new ChipGoal(3, 5, 200, null, patch);
    Die die = new Die(goal);
    long[] cells = die.cells(patch);
    SplittableRandom random = new SplittableRandom(1);
    int longer = 0;
    for (int trial = 0; trial < 20; trial++) {
      long[] spliced = Splice.of(goal, cells, die.posed(cells, false, random), 90, random).cells();
      assertThat(CellSets.count(spliced)).isLessThanOrEqualTo(90);
      Optional<ChipCandidate> found = ChipCandidate.of(goal, die, spliced);
      longer += found.filter(it -> it.measured.distance(Basis.Z) > 21).isPresent() ? 1 : 0;
    }
    assertThat(longer).isGreaterThan(10);
  }

  @Test
  void aChipInAnyPoseHasTheSameDistances() {
    Chip patch = Families.open("rotated:4,7").chip().orElseThrow();
    ChipGoal goal = new ChipGoal(2, 2, 200, null, patch);
    Die die = new Die(goal);
    MeasuredDesign before = MeasuredDesign.of(Design.of("patch", patch));
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 20; trial++) {
      long[] posed = die.posed(die.cells(patch), trial % 2 == 0, random);
      MeasuredDesign after = ChipCandidate.of(goal, die, posed).orElseThrow().measured;
      for (Basis basis : Basis.values()) {
        assertThat(after.distance(basis)).isEqualTo(before.distance(basis));
      }
    }
  }
}
