package org.cellulate.noise.bare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.StabilizerCode;
import org.cellulate.family.Families;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.noise.CodeNoise;
import org.cellulate.noise.ErrorModel;
import org.junit.jupiter.api.Test;

class BareNoiseTest {
  @Test
  void independentErrorsMakeTheVeryPauliChannel() {
    StabilizerCode qubit = CssCode.of(SparseMatrix.of(1), SparseMatrix.of(1));
    ErrorModel model = CodeNoise.pauli(qubit, 0.04, 0.05, 0.3);
    double[] found = new double[4];
    for (int happened = 0; happened < 8; happened++) {
      double chance = 1;
      for (int error = 0; error < 3; error++) {
        chance *=
            (happened >> error & 1) == 1 ? model.probability(error) : 1 - model.probability(error);
      }
      found[(happened & 1) ^ ((happened >> 1 & 1) * 3) ^ ((happened >> 2) * 2)] += chance;
    }
    assertThat(found).containsExactly(new double[] {0.61, 0.04, 0.3, 0.05}, within(1e-12));
    assertThat(CodeNoise.pauli(qubit, 0.2, 0.2, 0).hasExclusiveCases()).isTrue();
  }

  @Test
  void theModelsOfSeveralStrengthsShareTheirRowsButNotTheirChances() {
    BareNoise noise = BareNoise.withAnyLogicals(Families.toric(3).code());
    ErrorModel weak = noise.flips(Basis.X, 0.01);
    ErrorModel strong = noise.flips(Basis.X, 0.2);
    assertThat(strong.partDetectors()).isSameAs(weak.partDetectors());
    assertThat(weak.probabilities()).hasSize(18).containsOnly(0.01);
    assertThat(strong.probabilities()).hasSize(18).containsOnly(0.2);
    assertThat(noise.pauli(0.2, 0.2, 0).hasExclusiveCases()).isTrue();
    assertThat(noise.pauli(0.01, 0.01, 0.01).hasExclusiveCases()).isFalse();
  }
}
