package org.cellulate.operate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.operate.lowering.LoweredSteps;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogicalStepTest {
  private static LoweredSteps lowered(String steps) {
    return LoweredSteps.of("it", 3, Stream.of(steps.split(" ")).map(LogicalStep::parse).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          wait=12 | wait=12
          Measure = z0 * z13 | measure=Z0*Z13
          measure=X2X0 | measure=X2*X0
          measure=X2 X0 | measure=X2*X0
          CNOT=1, 0 | cnot=1,0
          unload=2 | unload=2
          load=2 | load=2
          """)
  void aStepIsReadHoweverItIsSpaced(String typed, String written) {
    assertThat(LogicalStep.parse(typed)).hasToString(written);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          measure=X0*Z1 | mixes X and Z.
          measure=Y0 | since Y is both
          measure=Z0*Z0 | only once
          measure=Z0* | needs a product
          measure=Z0*F | needs a product
          measure=-Z0 | needs a product
          measure=Z12345678901 | needs a product
          measure | needs a product
          measure=Z3 | there is no logical qubit 3. it has 3 logical qubits
          mesure=Z0 | Did you mean measure?
          cnot=1 | needs a control and a target
          cnot=0,1,2 | needs a control and a target
          cnot=1,1 | must differ
          cnot=0,7 | no logical qubit 7
          wait=0 | from 1 to
          wait=-1 | needs its rounds
          load=0 | is not unloaded
          unload=0 load=0 load=0 | is not unloaded
          unload=0 unload=0 | already unloaded
          """)
  void aBadStepIsRefusedWithItsCause(String steps, String cause) {
    assertThatThrownBy(() -> lowered(steps))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aPatchThatIsFreeIsUsedAgain() {
    LoweredSteps steps = lowered("cnot=0,1 unload=2 cnot=2,0 unload=0 load=2 cnot=1,2");
    assertThat(steps.patches()).isEqualTo(2);
    assertThat(steps.outputs()).isEqualTo(List.of(4, 1, 2, 0));
  }
}
