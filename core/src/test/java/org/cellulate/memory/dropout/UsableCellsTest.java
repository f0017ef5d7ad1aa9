package org.cellulate.memory.dropout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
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
}
