package org.cellulate.memory.dropout;

import java.util.SplittableRandom;
import org.cellulate.code.Basis;
import org.cellulate.design.Chip;
import org.cellulate.family.Families;

/** Small damaged dies, of patches and of chips with holes, chosen by a seed. */
final class SampleDies {
  private SampleDies() {}

  static Chip chip(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return seed % 3 == 0
        ? Chip.of(7, 7, Basis.X, cell -> isInRim(cell) ? cell % 2 == 0 : random.nextInt(8) > 0)
        : Families.open("rotated:%s,%s".formatted(random.nextInt(2, 6), random.nextInt(2, 6)))
            .chip()
            .orElseThrow();
  }

  private static boolean isInRim(int cell) {
    return cell / 7 % 6 == 0 || cell % 7 % 6 == 0;
  }

  static Damage damage(int seed) {
    return Damage.random(new DieLayout(chip(seed)), 0.02 * (seed % 5), 0.03 * (seed % 4), seed);
  }

  static MidCycleCode code(Damage damage) {
    return MidCycleCode.of(damage, MidCycleCode.bestStacking(damage.die()));
  }
}
