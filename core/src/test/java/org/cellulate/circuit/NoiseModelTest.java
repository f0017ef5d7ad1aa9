package org.cellulate.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NoiseModelTest {
  private static final NoiseModel UNIFORM = NoiseModel.uniform(0.1);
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

  private static String noisy(NoiseModel model, String lines) {
    return noisy(model, Circuit.parse(lines.replace(';', '\n')));
  }

  @Test
  void si1000FollowsItsTable() {
    assertThat(noisy(NoiseModel.si1000(0.003), ROUND))
        .isEqualTo(
            "RX 0;Z_ERROR(0.006) 0;DEPOLARIZE1(0.0003) 1 2;DEPOLARIZE1(0.006) 1 2;TICK;"
                + "DEPOLARIZE1(0.0003) 0 1 2;TICK;"
                + "H 1;DEPOLARIZE1(0.0003) 1;DEPOLARIZE1(0.0003) 0 2;TICK;"
                + "CZ 0 1;DEPOLARIZE2(0.003) 0 1;DEPOLARIZE1(0.0003) 2;TICK;"
                + "M(0.015) 0;DEPOLARIZE1(0.003) 0;MR(0.015) 2;X_ERROR(0.006) 2;"
                + "DEPOLARIZE1(0.0003) 1;DEPOLARIZE1(0.006) 1;");
  }

  @Test
  void sd6StrikesBeforeAMeasurementAndSkipsAnEmptyLayer() {
    assertThat(noisy(NoiseModel.sd6(0.1), "RX 0;TICK;TICK;MPP Z1*Z2 X0 Z3;TICK;MR 0"))
        .isEqualTo(
            "RX 0;Z_ERROR(0.1) 0;DEPOLARIZE1(0.1) 1 2 3;TICK;TICK;"
                + "DEPOLARIZE2(0.1) 1 2;MPP(0.1) Z1*Z2;Z_ERROR(0.1) 0;MPP X0;X_ERROR(0.1) 3;MPP Z3;TICK;"
                + "X_ERROR(0.1) 0;MR 0;X_ERROR(0.1) 0;DEPOLARIZE1(0.1) 1 2 3;");
  }

  @Test
  void aPairIsDepolarizedTogetherAndFeedbackIsFree() {
    assertThat(noisy(UNIFORM, "MZZ 3 4;MPP X0*X1 Z2;CX rec[-1] 0"))
        .isEqualTo(
            "MZZ(0.1) 3 4;DEPOLARIZE2(0.1) 3 4;MPP(0.1) X0*X1;DEPOLARIZE2(0.1) 0 1;"
                + "MPP(0.1) Z2;DEPOLARIZE1(0.1) 2;CX rec[-1] 0;");
  }

  @ParameterizedTest
  @ValueSource(strings = {"si1000", "uniform", "sd6", "circuit"})
  void firstAndLastReadingsAndTheirReferenceQubitStayPerfect(String name) {
    NoiseModel noise = NoiseModel.named(name, 0.1);
    String reading = "MPP X0*X1*X2 Z1*Z2;";
    String middle = "R 3;TICK;CX 1 3 2 4;TICK;M 3 4;";
    assertThat(noisy(noise, reading + "TICK;" + middle + "TICK;" + reading))
        .isEqualTo(reading + "TICK;" + noisy(noise, middle) + "TICK;" + reading);
  }

  @Test
  void aReadingThatHasNoiseIsNotPerfect() {
    assertThat(noisy(UNIFORM, "R 0 1;TICK;MPP(0.3) Z0*Z1"))
        .endsWith("MPP(0.1) Z0*Z1;DEPOLARIZE2(0.1) 0 1;");
  }

  @Test
  void gatesThatAFileLeavesNoiselessBesideItsReadingsStayPerfect() {
    String start = "MPP Z0*Z1;TICK;CX 0 1;TICK;";
    String end = "CX 0 1;TICK;MPP Z0*Z1;";
    assertThat(noisy(UNIFORM, start + "CZ 0 1;DEPOLARIZE2(0.3) 0 1;TICK;" + end))
        .isEqualTo(start + "CZ 0 1;DEPOLARIZE2(0.1) 0 1;TICK;" + end);
    assertThat(noisy(UNIFORM, start + "X_ERROR(0.3) 0;H 0;TICK;" + end))
        .isEqualTo(noisy(UNIFORM, start + "H 0;TICK;" + end))
        .contains("CX 0 1;DEPOLARIZE2");
  }

  @Test
  void aTaggedOperationTakesNoTimeAndATaggedLoopIsPerfect() {
    String loop = "REPEAT[noiseless-virtual] 2 {;    CX 0 2 2 1;    TICK;};";
    assertThat(noisy(UNIFORM, "H[noiseless-virtual] 0 1;H 0;" + loop))
        .isEqualTo("H[noiseless-virtual] 0 1;H 0;DEPOLARIZE1(0.1) 0;DEPOLARIZE1(0.1) 1;" + loop);
    assertThat(noisy(NoiseModel.circuit(0.1), "M[noiseless-virtual] 0;TICK;" + loop))
        .doesNotContain("(0.1)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          si1000  | H 0;M 0                         | :2: qubit 0 is used twice in one layer
          sd6     | TICK;CX 0 1 1 2                 | :2: qubit 1 is used twice
          uniform | H 3;MPP X0*X1 Z1*Z2;TICK;M 0    | :2: qubit 1 is used twice
          circuit | H 0;M 0                         | :2: the circuit ends without a TICK
          circuit | R 0 1;CX 0 1;MR 1;TICK          | :3: qubit 1 is reset twice in one layer
          circuit | TICK;SPP X0*X1*X2               | :2: this noise has no rule for an SPP on 3
          uniform | R 0;TICK;MPP X0*X1*X2;TICK;M 0  | :3: this noise has no rule for an MPP on 3
          uniform | R 0 1;TICK;MPP X0*X1;TICK;MPP Z0 | :5: this MPP may be a perfect first or last
          uniform | MPP X0*X1*X2;TICK;MPP X0*X1*X2  | nothing is left to get noise
          """)
  void whatIsUnclearOrHasNoRuleIsRefused(String noise, String lines, String message) {
    assertThatThrownBy(() -> noisy(NoiseModel.named(noise, 0.1), lines))
        .hasMessageContaining(message);
  }

  @Test
  void aBadNameOrStrengthIsRefused() {
    assertThatThrownBy(() -> NoiseModel.si1000(0.3)).hasMessageContaining("from 0 to 0.2");
    assertThatThrownBy(() -> NoiseModel.named("si100", 0.1)).hasMessageContaining("mean si1000");
  }
}
