package org.cellulate.operate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cellulate.circuit.Circuit;
import org.cellulate.circuit.GateSet;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.distance.ModelDistance;
import org.cellulate.distance.Parameters;
import org.cellulate.family.Families;
import org.cellulate.noise.ErrorModel;
import org.cellulate.simulate.Experiment;
import org.cellulate.simulate.SampledPoint;
import org.cellulate.simulate.Simulation;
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
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < pictures.length; i++) {
      text.append(
          "stage s%s\nrounds %s\n%s\n".formatted(i, rounds, pictures[i].replace(' ', '\n')));
    }
    return CodeSequence.parse("test", text.toString());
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

  @Test
  void aPatchThatGrowsInTheWrongLetterIsMeasuredAndNamed() {
    String text = onDie(3, SMALL, MERGED).toString().replace("stage s1", "stage s1\nprepare X");
    SequenceExperiment wrong = SequenceExperiment.of(CodeSequence.parse("wrong", text));
    assertThat(wrong.measurements())
        .extracting(it -> it.stage() + ": " + it)
        .containsExactly("1: X0");
  }

  /** Qubits 3 and 4 join for one stage, and hold a logical qubit of distance 2 in it. */
  @Test
  void aQubitThatOneStageResetsAndReadsIsObservedUnlessThatStageIsTransient() {
    String text =
        "stage a/rounds 2/Z 0 1/Z 1 2/stage b/rounds 2/prepare Z/Z 0 1/Z 1 2/Z 3 4/read Z/stage c/rounds 2/same a"
            .replace('/', '\n');
    SequenceExperiment plain = SequenceExperiment.of(CodeSequence.parse("", text));
    assertThat(plain.observables())
        .containsExactly("Z0 -> Z0", "a logical Z from stage b until stage c");
    assertSound(plain, 2, 2);
    SequenceExperiment marked =
        plain.sequence(CodeSequence.parse("", text.replace("read Z", "read Z\ntransient")));
    assertThat(marked.observables()).containsExactly("Z0 -> Z0");
    assertSound(marked, 1, 3);
  }

  @Test
  void measuringTwiceMakesTheSecondResultCertain() {
    SequenceExperiment twice = SequenceExperiment.of(onDie(3, APART, MERGED, APART, MERGED, APART));
    assertThat(twice.observables())
        .containsExactly("Z0*Z1 -> Z0*Z1", "a logical X from stage s2 until stage s3");
    assertSound(twice, 2, 3);
  }

  /** The first code has no logical qubit, so its own schedule guards nothing. */
  @Test
  void hooksThatHarmOnlyAcrossAChangeCostNoDistance() {
    SequenceExperiment turned =
        SequenceExperiment.of(
            onDie(
                3,
                "..Z.Z.. .ZXZXZ. ..ZXZXZ .ZXZXZ. ...XZXZ ...Z.Z.",
                "..Z.Z.. ..XZX.. .XZXZX. ..XZX.. ..Z.Z.."));
    CssCode last = turned.sequence().stages().get(1).design().code();
    assertThat(turned.report(NOISE).circuitDistance())
        .isEqualTo(Parameters.of(last).distance(Basis.X).orElseThrow().exact());
  }

  @Test
  void aMillionRoundsAreProvedFromAFew() {
    SequenceExperiment slow = SequenceExperiment.of(onDie(1_000_000, APART, MERGED, APART));
    assertThat(slow.basis(Basis.X).report(NOISE).circuitDistance()).hasValue(3);
    assertThat(slow.circuit(NOISE).toString()).hasSizeLessThan(100_000);
  }

  /** Each of nine bare qubits has one error, whose chance is its rate. */
  @Test
  void manyObservablesAreCountedOneByOne() {
    String text = "stage a/rounds 1/qubits 0..7/stage b/rounds 1/qubits 0..8/prepare Z";
    CodeSequence bare = CodeSequence.parse("bare", text.replace('/', '\n'));
    Experiment experiment = Experiment.of(bare, "uniform").basis(Basis.Z);
    SampledPoint point =
        Simulation.of(List.of(experiment), 0.01).seed(1).threads(1).maxErrors(5000).run().get(0);
    ErrorModel model = SequenceExperiment.of(bare).errorModel(NoiseModel.uniform(0.01));
    assertThat(point.observableErrors()).hasSize(9);
    for (int error = 0; error < model.errors(); error++) {
      double expected = model.probability(error) * (double) point.shots();
      assertThat((double) point.observableErrors().get(model.errorObservables().row(error)[0]))
          .isBetween(expected - 5 * Math.sqrt(expected), expected + 5 * Math.sqrt(expected));
    }
  }
}
