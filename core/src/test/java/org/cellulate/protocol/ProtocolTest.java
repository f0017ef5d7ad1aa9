package org.cellulate.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cellulate.circuit.Circuit;
import org.cellulate.circuit.GateSet;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.distance.ModelDistance;
import org.cellulate.family.Families;
import org.cellulate.memory.rounds.ScheduledCode;
import org.cellulate.protocol.Protocol.Detectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProtocolTest {
  private static final NoiseModel NOISE = NoiseModel.uniform(0.001);

  /** Returns the six-layer cycle of a patch. */
  private static Cycle patch(String family) {
    CssCode code = Families.open(family).asCss().code();
    return new ScheduledCode(Design.of(family, code)).crossed().orElseThrow();
  }

  private static Protocol memory(Basis basis, int rounds) {
    return new Protocol(List.of(Stage.memory(patch("rotated:3"), basis, rounds)), null);
  }

  @ParameterizedTest
  @EnumSource(GateSet.class)
  void theChecksGiveEveryDetectorThatASearchFinds(GateSet gates) {
    for (int rounds = 1; rounds <= 4; rounds++) {
      Circuit circuit = memory(Basis.X, rounds).circuit(gates);
      assertThat(circuit.detectors()).isEqualTo(8L * rounds);
      assertThat(circuit.withoutDetectors().annotate().added()).isEqualTo(8L * rounds);
    }
  }

  @ParameterizedTest
  @EnumSource(GateSet.class)
  void aLoopHasTheErrorsOfItsUnrolledRounds(GateSet gates) {
    Protocol protocol = memory(Basis.Z, 5);
    Circuit unrolled = protocol.unrolled(gates, Detectors.ALL).circuit();
    for (String noise : NoiseModel.names()) {
      NoiseModel model = NoiseModel.named(noise, 0.001);
      assertThat(errors(model.apply(protocol.circuit(gates))))
          .isEqualTo(errors(model.apply(unrolled)));
    }
  }

  private static List<String> errors(Circuit circuit) {
    return circuit
        .undecomposedErrorModel()
        .toString()
        .lines()
        .filter(line -> line.startsWith("error"))
        .toList();
  }

  @Test
  void mergedInTimeEachCheckOfTheBasisHasOneDetector() {
    Circuit merged = memory(Basis.Z, 4).unrolled(GateSet.CX, Detectors.MERGED_IN_TIME).circuit();
    assertThat(merged.detectors()).isEqualTo(4);
    assertThat(ModelDistance.of(NOISE.apply(merged).errorModel()).exact()).hasValue(3);
  }
}
