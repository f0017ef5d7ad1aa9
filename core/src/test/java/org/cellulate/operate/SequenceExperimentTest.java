package org.cellulate.operate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.circuit.Circuit;
import org.cellulate.circuit.GateSet;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.design.Chip;
import org.cellulate.design.Design;
import org.cellulate.distance.ModelDistance;
import org.cellulate.family.Families;
import org.cellulate.noise.ErrorModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SequenceExperimentTest {
  private static final NoiseModel NOISE = NoiseModel.uniform(0.001);
  private static final String APART = ".X...X.. .ZXZ.ZXZ ZXZ.ZXZ. ..X...X.";
  private static final String MERGED = ".X.X.X.. .ZXZXZXZ ZXZXZXZ. ..X.X.X.";
  private static final String SMALL = ".X...... .ZXZ.... ZXZ..... ..X.....";

  private static CodeSequence onDie(int rounds, String... pictures) {
    List<CodeStage> stages = new ArrayList<>();
    for (String picture : pictures) {
      String cells = picture.replace(" ", "");
      Design<CssCode> design =
          Design.of("die", Chip.of(4, 8, Basis.Z, cell -> cells.charAt(cell) != '.'));
      double[] at = design.qubitCoordinates().orElseThrow();
      int[] qubits =
          IntStream.range(0, at.length / 2)
              .map(q -> (int) (at[2 * q] + 9 * at[2 * q + 1]))
              .toArray();
      Pauli none = Pauli.of(Basis.Z);
      stages.add(new CodeStage("s" + stages.size(), design, qubits, rounds, none, none));
    }
    return new CodeSequence("test", stages, List.of(), List.of());
  }

  /** The general finder and the search of the whole circuit know nothing of stages. */
  private static void assertSound(SequenceExperiment experiment, int observables, int distance) {
    Circuit circuit = experiment.circuit(NOISE);
    assertThat(circuit.observables()).isEqualTo(observables);
    assertThat(circuit.missingDetectors()).hasValue(0);
    ErrorModel model = experiment.errorModel(NOISE);
    assertThat(model.isGraphlike()).isTrue();
    assertThat(ModelDistance.of(model).exact()).hasValue(distance);
    assertThat(experiment.report(NOISE).circuitDistance()).hasValue(distance);
  }

  @ParameterizedTest
  @EnumSource(GateSet.class)
  void aPatchThatGrowsAndShrinksKeepsItsQubitAndItsDistance(GateSet gates) {
    SequenceExperiment grown = SequenceExperiment.of(onDie(3, SMALL, MERGED, SMALL)).gates(gates);
    assertThat(grown.action()).containsExactly("X0 -> X0", "Z0 -> Z0");
    assertThat(grown.measurements()).isEmpty();
    assertSound(grown, 1, 3);
    assertSound(grown.basis(Basis.X), 1, 3);
  }

  @ParameterizedTest
  @EnumSource(GateSet.class)
  void mergingTwoPatchesMeasuresTheirProduct(GateSet gates) {
    SequenceExperiment merged = SequenceExperiment.of(onDie(3, APART, MERGED, APART)).gates(gates);
    assertThat(merged.action())
        .containsExactly("X0 -> X0", "X1 -> X1", "X0*X1 -> 1", "Z0*Z1 -> Z0*Z1");
    assertThat(merged.measurements()).extracting(it -> it.logical() + "").containsExactly("X0*X1");
    assertThat(merged.isPlanar()).isTrue();
    assertSound(merged, 1, 3);
    assertSound(merged.basis(Basis.X), 3, 3);
  }

  @Test
  void aShortMergeLosesDistanceToWrongResults() {
    SequenceReport report =
        SequenceExperiment.of(onDie(2, APART, MERGED, APART)).basis(Basis.X).report(NOISE);
    assertThat(report.circuitDistance()).hasValue(2);
    assertThat(report.losesDistance()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"toric:3", "rotated:3"})
  void waitingChangesNothing(String family) {
    Design<CssCode> design = Families.open(family).asCss();
    List<CodeStage> stages =
        List.of(
            CodeStage.of("a", design, 1),
            CodeStage.of("b", design, 5),
            CodeStage.of("c", design, 2));
    SequenceExperiment waiting =
        SequenceExperiment.of(new CodeSequence(family, stages, List.of(), List.of()));
    assertThat(waiting.extraQubits()).isZero();
    assertSound(waiting, design.code().k(), 3);
  }
}
