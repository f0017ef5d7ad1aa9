package org.cellulate.operate.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.distance.Effort;
import org.cellulate.distance.Parameters;
import org.cellulate.family.Families;
import org.cellulate.operate.CodeSequence;
import org.cellulate.operate.CodeStage;
import org.cellulate.operate.LogicalStep;
import org.cellulate.operate.Operation;
import org.cellulate.operate.OperationReport;
import org.cellulate.operate.SequenceExperiment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphSurgeryTest {
  private static final Effort EFFORT = Effort.standard().withThreads(1);
  private static final NoiseModel NOISE = NoiseModel.uniform(0.001);

  private static int distance(CssCode code) {
    return Parameters.of(code, EFFORT).distance().map(it -> it.lower()).orElse(Integer.MAX_VALUE);
  }

  private static CodeSequence plan(Design<CssCode> design, int attempt, LogicalStep... steps) {
    return GraphSurgery.plan(design, List.of(steps), distance(design.code()), EFFORT, attempt);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "optimal-toric:5",
        "klein:4",
        "genus:3,3",
        "planar:4",
        "hyperbolic:4,5,(a^2*b^2)^3",
        "toric-3d:2",
        "bicycle:5,1,1+x,1+x^2+x^3+x^4"
      })
  void everyStageOfARandomProductKeepsTheCodesDistanceAndItsGraph(String name) {
    Design<CssCode> design = Families.open(name).asCss();
    SplittableRandom random = new SplittableRandom(name.hashCode());
    int k = design.code().k();
    for (int trial = 0; trial < 4; trial++) {
      List<Integer> qubits = random.ints(k, 0, k).distinct().boxed().toList();
      Basis basis = trial % 2 == 0 ? Basis.X : Basis.Z;
      CodeSequence sequence =
          plan(
              design,
              trial,
              new LogicalStep.Unload(random.nextInt(k)),
              new LogicalStep.Measure(basis, qubits));
      for (CodeStage stage : sequence.stages()) {
        CssCode code = stage.design().code();
        assertThat(distance(code)).isGreaterThanOrEqualTo(distance(design.code()));
        assertThat(code.isGraphlike() || !design.code().isGraphlike()).isTrue();
      }
    }
  }

  @Test
  void theFirstPlanOfACnotOnATorusHasLightChecksAndTheFullDistance() {
    CodeSequence sequence = plan(Families.toric(6), 0, new LogicalStep.Cnot(0, 1));
    assertThat(sequence.stages()).allMatch(stage -> stage.design().code().maxCheckWeight() <= 5);
    SequenceExperiment experiment = SequenceExperiment.of(sequence, EFFORT);
    assertThat(Stream.of(Basis.values()).map(it -> experiment.basis(it).report(NOISE).lower()))
        .containsOnly(6);
  }

  @Test
  void aProductOnALargeTorusIsProvedWithoutASearch() {
    CodeSequence sequence = plan(Families.toric(11), 0, LogicalStep.parse("measure=Z0*Z1"));
    Effort none = EFFORT.withTimeLimit(Duration.ZERO);
    assertThat(SequenceExperiment.of(sequence, none).basis(Basis.X).report(NOISE).lower())
        .isEqualTo(11);
  }

  @Test
  void aWaitAddsItsRoundsToThoseBeforeAndAfter() {
    assertThat(plan(Families.toric(4), 0, new LogicalStep.Wait(5)).rounds()).isEqualTo(4 + 5 + 4);
    LogicalStep longest = new LogicalStep.Wait(1_000_000);
    assertThat(plan(Families.toric(4), 0, longest, longest).rounds()).isEqualTo(2_000_008);
  }

  @Test
  void aProductOverTwoSeparateSurfacesIsStillMeasured() {
    CssCode torus = Families.toric(3).code();
    int[] qubits = IntStream.range(0, torus.n()).toArray();
    CssCode both = new PlacedCode(torus, qubits).beside(new PlacedCode(torus, qubits)).code();
    OperationReport report =
        Operation.of(Design.of("two tori", both), "measure=Z0*Z1*Z2*Z3").report(NOISE);
    assertThat(report.sequence().experiment().action()).contains("Z0*Z1*Z2*Z3 -> 1").hasSize(8);
    assertThat(report.keepsDistance()).isTrue();
  }

  @Test
  void eachRepeatOfAMeasurementIsOneMoreObservable() {
    Operation twice = Operation.of(Families.toric(3), "measure=Z0", "measure=Z0");
    assertThat(twice.circuit(NOISE).observables()).isEqualTo(2 + 2);
  }

  @Test
  void aCircuitWithoutNoiseStillKeepsItsDistance() {
    Operation operation = Operation.of(Families.toric(3), "measure=X0*X1");
    assertThat(operation.report(NoiseModel.uniform(0)).keepsDistance()).isTrue();
  }
}
