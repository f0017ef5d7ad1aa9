package org.cellulate.logical;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cellulate.code.BruteForce;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.code.SampleCodes;
import org.cellulate.code.StabilizerCode;
import org.cellulate.family.Families;
import org.junit.jupiter.api.Test;

class ClassificationTest {
  @Test
  void kindsAndCorrectabilityAgreeWithBruteForce() {
    Random random = new Random(12);
    for (int trial = 0; trial < 300; trial++) {
      int n = 2 + trial % 4;
      StabilizerCode code = SampleCodes.random(n, random.nextBoolean(), random);
      BruteForce truth = new BruteForce(code);
      List<Pauli> errors =
          Stream.generate(() -> SampleCodes.pauli(random.nextInt(1 << n), random.nextInt(1 << n)))
              .limit(3)
              .toList();
      Classification found = Classification.of(code, errors);
      boolean correctable = true;
      for (Effect effect : found.effects()) {
        long error = BruteForce.pack(effect.operator());
        assertThat(effect.kind() == Effect.Kind.LOGICAL).isEqualTo(truth.isLogical(error));
        assertThat(effect.kind() == Effect.Kind.STABILIZER).isEqualTo(truth.isStabilizer(error));
        correctable &=
            !truth.isLogical(error)
                && errors.stream()
                    .noneMatch(other -> truth.isLogical(error ^ BruteForce.pack(other)));
      }
      assertThat(found.isCorrectable()).isEqualTo(correctable);
      if (!correctable) {
        long product =
            found.conflict().stream().mapToLong(BruteForce::pack).reduce(0, (a, b) -> a ^ b);
        assertThat(truth.isLogical(product)).isTrue();
      }
    }
  }

  @Test
  void aProductOfBasisOperatorsOfALargeCodeActsOnJustThoseQubits() {
    CssCode code = Families.open("mixed-holes:8,8,2").asCss().code();
    LogicalBasis basis = LogicalBasis.of(code);
    Pauli product = Pauli.of(basis.x(7).qubits(), basis.z(150).qubits());
    assertThat(Effect.of(code, product).action()).hasToString("X7*Z150");
  }
}
