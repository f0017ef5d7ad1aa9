package org.cellulate.noise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cellulate.Shared;
import org.cellulate.circuit.Circuit;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.family.Families;
import org.cellulate.memory.Memory;
import org.cellulate.noise.graph.ModelGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecompositionTest {
  private static List<String> errors(ErrorModel model) {
    return model.toString().lines().filter(line -> line.startsWith("error")).toList();
  }

  @Test
  void aWideErrorSplitsIntoTheLikeliestErrorsWhoseObservablesAddUp() {
    ErrorModel model =
        ErrorModel.parse(
            """
            error(0.5) D0 D1 D2 D3 L0
            error(0.3) D0 D1
            error(0.3) D2 D3
            error(0.01) D0 D2 L0
            error(0.01) D1 D3
            error(0.1) D0 D3
            error(0.1) D1 D2 L0
            """);
    assertThat(errors(model.decomposed())).contains("error(0.5) D0 D3 ^ D1 D2 L0").hasSize(7);
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 7})
  void aFinishedModelKeepsTheTwoBasesApartEvenInItsCorners(int distance) {
    Circuit circuit = Circuit.read(Shared.file("data/tesseract/surface-" + distance + ".stim"));
    assertThat(edges(circuit.undecomposedErrorModel())).isEqualTo(edges(circuit.errorModel()));
  }

  private static List<String> edges(ErrorModel model) {
    ModelGraph parts = ModelGraph.of(model);
    return IntStream.range(0, parts.graph().faults()).mapToObj(parts::describe).sorted().toList();
  }

  @Test
  void onePartMayBeTheSymptomOfNoError() {
    ErrorModel model = ErrorModel.parse("error(0.1) D0 D1 D2 L0\nerror(0.2) D1 D2");
    assertThat(errors(model.decomposed())).contains("error(0.1) D1 D2 ^ D0 L0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rotated:3", "rotated:5", "toric:3", "complete-graph:9", "genus:2,3"})
  void aCircuitsPartsAddUpToItsErrorsAndKeepTheTwoBasesApart(String family) {
    Design<CssCode> design = Families.open(family).asCss();
    Circuit circuit = Memory.of(design).rounds(3).circuit(NoiseModel.circuit(0.001));
    ErrorModel split = circuit.errorModel();
    assertThat(split.isGraphlike()).isTrue();
    assertThat(split.errorDetectors()).isEqualTo(circuit.undecomposedErrorModel().partDetectors());
    assertThat(split.errorObservables())
        .isEqualTo(circuit.undecomposedErrorModel().partObservables());
    int zChecks = design.code().checks(Basis.Z).rows();
    int checks = design.code().checks().size();
    IntPredicate isX =
        d -> d >= zChecks && d < zChecks + 2 * checks && (d - zChecks) % checks < checks - zChecks;
    for (int part = 0; part < split.partDetectors().rows(); part++) {
      int[] ends = split.partDetectors().row(part);
      assertThat(isX.test(ends[0])).isEqualTo(isX.test(ends[ends.length - 1]));
    }
  }
}
