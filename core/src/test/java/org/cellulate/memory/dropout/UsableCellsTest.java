package org.cellulate.memory.dropout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.design.Chip;
import org.junit.jupiter.api.Test;

class UsableCellsTest {
  @Test
  void noCellThatIsLeftUsesADeadPart() {
    SplittableRandom random = new SplittableRandom(1);
    for (int seed = 0; seed < 200; seed++) {
      Chip chip = Chip.of(6, 7, Basis.X, cell -> random.nextInt(8) > 0);
      DieLayout die = new DieLayout(chip);
      Damage damage = Damage.random(die, 0.05, 0.03, seed);
      Chip left = UsableCells.of(chip, damage);
      for (int coupler = 0; coupler < die.couplers(); coupler++) {
        int data = die.dataEnd(coupler);
        int measure = die.measureEnd(coupler);
        if (left.hasQubit(die.y(data) / 2, die.x(data) / 2)
            && left.isOn(die.y(measure) >> 1, die.x(measure) >> 1)) {
          assertThat(damage.joins(data, measure)).isTrue();
        }
      }
    }
  }

  @Test
  void aDeadDataQubitCostsTwoCellsAndItsCouplersNoMore() {
    Chip chip = Chip.of(2, 2, Basis.X, cell -> true);
    DieLayout die = new DieLayout(chip);
    Damage damage = Damage.none(die);
    int middle = die.at(2, 2);
    damage.qubits().set(middle);
    damage.couplers().set(4 * middle, 4 * middle + 4);
    assertThat(UsableCells.of(chip, damage)).hasToString(".Z\nZ.\n");
  }

  /**
   * Says whether every chip made of some of the cells avoids the dead parts, by trying them all.
   */
  private static boolean isSafe(int cells, Damage damage) {
    DieLayout die = damage.die();
    for (int some = cells; some > 0; some = (some - 1) & cells) {
      Chip chip = threeByThree(some);
      for (int coupler = 0; coupler < die.couplers(); coupler++) {
        int data = die.dataEnd(coupler);
        int measure = die.measureEnd(coupler);
        boolean on = chip.isOn(die.y(measure) >> 1, die.x(measure) >> 1);
        boolean coupled = on && chip.hasQubit(die.y(data) / 2, die.x(data) / 2);
        if ((on && !damage.isLive(measure)) || (coupled && !damage.joins(data, measure))) {
          return false;
        }
      }
    }
    return true;
  }

  private static Chip threeByThree(int cells) {
    return Chip.of(3, 3, Basis.X, cell -> (cells >> cell & 1) == 1);
  }

  @Test
  void oneDeadPartCostsTheFewestCellsThatLeaveEveryChipSafe() {
    int all = (1 << 9) - 1;
    DieLayout die = new DieLayout(threeByThree(all));
    for (int part = 0; part < die.qubits() + die.couplers(); part++) {
      Damage damage = Damage.none(die);
      if (part < die.qubits()) {
        damage.qubits().set(part);
      } else {
        damage.couplers().set(part - die.qubits());
      }
      Chip usable = UsableCells.of(threeByThree(all), damage);
      int left = IntStream.range(0, 9).map(c -> usable.isOn(c / 3, c % 3) ? 1 << c : 0).sum();
      assertThat(isSafe(left, damage)).as("part %s", part).isTrue();
      assertThat(IntStream.rangeClosed(0, all))
          .as("part %s", part)
          .noneMatch(
              more -> Integer.bitCount(more) > Integer.bitCount(left) && isSafe(more, damage));
    }
  }
}
