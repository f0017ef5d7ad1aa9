package org.cellulate.operate.planar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.distance.Effort;
import org.cellulate.io.Codes;
import org.cellulate.operate.LogicalStep;
import org.cellulate.operate.SequenceExperiment;
import org.cellulate.operate.SequenceReport;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanarSurgeryTest {
  private static SequenceExperiment experiment(String code, String steps, int distance) {
    List<LogicalStep> parsed = Stream.of(steps.split(" ")).map(LogicalStep::parse).toList();
    return SequenceExperiment.of(
        PlanarSurgery.plan(Codes.open(code).asCss(), parsed, distance, Effort.standard())
            .orElseThrow());
  }

  /** The action is given without the single operators that stay as they are. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "patches:3,2 | 3 | measure=Z0*Z1 | X0*X1 -> X0*X1, Z0*Z1 -> 1",
        "patches:4,3 | 4 | measure=X0*X2 | X0*X2 -> 1, Z0*Z2 -> Z0*Z2",
        "patches:3,3 | 3 | cnot=2,0 wait=2 | X2 -> X0*X2, Z0 -> Z0*Z2",
        "patches:3,2 | 3 | unload=1 | 1 -> X2",
        "patches:3,2 | 3 | unload=1 cnot=1,0 load=1 | X1 -> X0*X1, Z0 -> Z0*Z1",
        "mixed-holes:1,2,2 | 4 | measure=Z0*Z2*Z4 | X0*X4 -> X0*X4, X2*X4 -> X2*X4, Z0*Z2*Z4 -> 1",
        "square-holes:1,2,1 | 4 | measure=X0*X1 | X0*X1 -> 1, Z0*Z1 -> Z0*Z1",
        "holed-disc:2,3 | 3 | cnot=0,1 | X0 -> X0*X1, Z1 -> Z0*Z1",
        "mixed-holes:1,1,2 | 4 | unload=1 | 1 -> X2",
      })
  void stepsHaveTheirActionAndKeepTheDistance(
      String code, int distance, String steps, String action) {
    SequenceExperiment experiment = experiment(code, steps, distance);
    assertEquals(
        List.of(action.split(", ")),
        experiment.action().stream().filter(flow -> !flow.matches("(\\w+) -> \\1")).toList());
    assertTrue(experiment.isPlanar());
    SequenceReport report = experiment.report(NoiseModel.uniform(0.001));
    for (Basis basis : Basis.values()) {
      assertEquals(distance, report.in(basis).circuitDistance().orElseThrow());
    }
  }
}
