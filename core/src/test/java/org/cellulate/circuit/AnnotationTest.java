package org.cellulate.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.cellulate.distance.ModelDistance;
import org.cellulate.family.Families;
import org.cellulate.memory.DeadParts;
import org.cellulate.memory.Memory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnnotationTest {
  private static final NoiseModel NOISE = NoiseModel.si1000(0.001);

  /** A memory's own detectors come from its checks, and share no code with the search. */
  @ParameterizedTest
  @CsvSource({"rotated:5, 3", "xzzx:3, 4", "planar:3, 30", "color:3, 3"})
  void aStrippedMemoryGetsDetectorsAsSparseAsItsOwn(String code, int rounds) {
    Circuit own = Memory.of(Families.open(code)).rounds(rounds).circuit(NOISE);
    Circuit found = own.withoutDetectors().annotate().circuit();
    assertThat(found.detectors()).isEqualTo(own.detectors());
    assertThat((double) nonzeros(found)).isLessThanOrEqualTo(1.05 * nonzeros(own));
    assertThat(ModelDistance.of(found.errorModel()).exact())
        .isEqualTo(ModelDistance.of(own.errorModel()).exact());
  }

  private static int nonzeros(Circuit circuit) {
    return circuit.undecomposedErrorModel().errorDetectors().ones();
  }

  @Test
  void gaugeOperatorsAreComparedInTheirProducts() {
    Memory memory = Memory.of(Families.open("rotated:5")).dead(DeadParts.parse("2 2")).rounds(6);
    Annotation found = memory.circuit(NOISE).withoutDetectors().annotate();
    assertThat(found.isGraphlike()).isTrue();
    assertThat(ModelDistance.of(found.circuit().errorModel()).exact())
        .isEqualTo(memory.report(NOISE).circuitDistance());
  }

  @Test
  void aMillionPassesStayALoop() {
    Circuit circuit = Circuit.parse("R 0 1\nREPEAT 1000000 {\nMPP Z0*Z1\nTICK\n}\nM 0 1");
    Annotation found = circuit.annotate();
    assertThat(found.added()).isEqualTo(1_000_001);
    assertThat(found.addedObservables()).isEqualTo(1);
    assertThat(found.circuit().toString().lines().count()).isLessThan(100);
  }

  @Test
  void aRandomDetectorIsRefusedByItsLine() {
    assertThatThrownBy(() -> Circuit.parse("H 0\nM 0\nDETECTOR rec[-1]").annotate())
        .hasMessageContaining(":3:");
  }
}
