package org.cellulate.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class NoiseModelTest {
  private static final Circuit ROUND =
      Circuit.parse(
          """
          RX 0
          X_ERROR(0.3) 0
          TICK
          TICK
          H 1
          TICK
          CZ 0 1
          TICK
          M(0.2) 0
          MR 2
          """);

  private static String noisy(NoiseModel model, Circuit circuit) {
    return model.apply(circuit).toString().replace('\n', ';');
  }

  @Test
  void si1000FollowsItsTable() {
    assertThat(noisy(NoiseModel.si1000(0.003), ROUND))
        .isEqualTo(
            "RX 0;Z_ERROR(0.006) 0;DEPOLARIZE1(0.0003) 1 2;DEPOLARIZE1(0.006) 1 2;TICK;TICK;"
                + "H 1;DEPOLARIZE1(0.0003) 1;DEPOLARIZE1(0.0003) 0 2;TICK;"
                + "CZ 0 1;DEPOLARIZE2(0.003) 0 1;DEPOLARIZE1(0.0003) 2;TICK;"
                + "M(0.015) 0;DEPOLARIZE1(0.003) 0;MR(0.015) 2;X_ERROR(0.006) 2;"
                + "DEPOLARIZE1(0.0003) 1;DEPOLARIZE1(0.006) 1;");
  }

  @Test
  void sd6IsUniformWithoutTheNoiseAfterAMeasurement() {
    String uniform = noisy(NoiseModel.uniform(0.01), ROUND);
    assertThat(uniform)
        .endsWith("M(0.01) 0;DEPOLARIZE1(0.01) 0;MR(0.01) 2;X_ERROR(0.01) 2;DEPOLARIZE1(0.01) 1;");
    assertThat(noisy(NoiseModel.sd6(0.01), ROUND))
        .isEqualTo(uniform.replace("M(0.01) 0;DEPOLARIZE1(0.01) 0;", "M(0.01) 0;"));
  }

  @Test
  void aProductIsMisreadOnceAndMeasuresEachOfItsQubits() {
    assertThat(
            noisy(NoiseModel.uniform(0.01), Circuit.parse("MPP X0*X1 Z1*Z2\nCX rec[-1] 0\nTICK")))
        .isEqualTo(
            "MPP(0.01) X0*X1;DEPOLARIZE1(0.01) 0 1;MPP(0.01) Z1*Z2;DEPOLARIZE1(0.01) 1 2;CX rec[-1] 0;TICK;");
  }

  @Test
  void whatHasNoRuleIsRefused() {
    NoiseModel noise = NoiseModel.si1000(0.001);
    assertThatThrownBy(() -> noise.apply(Circuit.parse("H 0\nM 0")))
        .hasMessageStartingWith("the circuit:2: the circuit ends here without a TICK");
    assertThatThrownBy(() -> noise.apply(Circuit.parse("TICK\nSPP X0*X1*X2")))
        .hasMessageContaining(":2: noise models have no rule");
    assertThatThrownBy(() -> NoiseModel.si1000(0.3)).hasMessageContaining("from 0 to 0.2");
    assertThatThrownBy(() -> NoiseModel.named("si100", 0.1)).hasMessageContaining("mean si1000");
  }
}
