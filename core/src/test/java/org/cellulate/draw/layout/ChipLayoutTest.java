package org.cellulate.draw.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.design.Chip;
import org.cellulate.design.Design;
import org.junit.jupiter.api.Test;

class ChipLayoutTest {
  @Test
  void eachCheckIsDrawnBesideItsOwnQubits() {
    Random random = new Random(1);
    int surfaces = 0;
    for (int round = 0; round < 300; round++) {
      boolean[] on = new boolean[25];
      for (int cell = 0; cell < on.length; cell++) {
        on[cell] = cell < 2 || random.nextInt(4) > 0;
      }
      Chip chip = Chip.of(5, 5, Basis.X, cell -> on[cell]);
      Design<CssCode> design = Design.of("chip", chip);
      assertBesideTheirQubits(chip, design.code());
      CssCode ofSurface;
      try {
        ofSurface = design.asSurface().code();
      } catch (BadInputException pinched) {
        continue;
      }
      assertBesideTheirQubits(chip, ofSurface);
      surfaces++;
    }
    assertThat(surfaces).isGreaterThan(30);
  }

  private static void assertBesideTheirQubits(Chip chip, CssCode code) {
    Layout layout = ChipLayout.of(chip, code);
    for (Basis basis : Basis.values()) {
      Shapes checks = layout.shapes(basis == Basis.X ? Layer.X_CHECKS : Layer.Z_CHECKS);
      assertThat(checks.count()).isEqualTo(code.checks(basis).rows());
      for (int shape = 0; shape < checks.count(); shape++) {
        for (int qubit : code.checks(basis).row(checks.owner(shape))) {
          Point at = layout.shapes(Layer.QUBITS).point(qubit);
          assertThat(checks.point(shape).distance(at)).isLessThan(1);
        }
      }
    }
  }
}
