package org.cellulate.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.circuit.Circuit;
import org.cellulate.circuit.GateSet;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.design.Design;
import org.cellulate.distance.ModelDistance;
import org.cellulate.family.Families;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.logical.LogicalBasis;
import org.cellulate.memory.rounds.AncillaCycle;
import org.cellulate.memory.schedule.Schedules;
import org.cellulate.protocol.Protocol.Detectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProtocolTest {
  private static final NoiseModel NOISE = NoiseModel.uniform(0.001);
  private static final Pauli NONE = Pauli.of(Basis.Z);

  /** Returns the six-layer cycle of a patch, which lies on the first of so many data qubits. */
  private static Cycle patch(String family, int dataQubits) {
    CssCode own = Families.open(family).asCss().code();
    CssCode code =
        CssCode.of(
            widened(own.checks(Basis.X), dataQubits), widened(own.checks(Basis.Z), dataQubits));
    LogicalBasis logicals = LogicalBasis.of(own);
    return AncillaCycle.of(
        Design.of(family, code),
        Schedules.crossed(code).orElseThrow(),
        type ->
            SparseMatrix.of(
                dataQubits, (type == Basis.X ? logicals.x(0) : logicals.z(0)).qubits()));
  }

  private static SparseMatrix widened(SparseMatrix checks, int columns) {
    return SparseMatrix.of(
        columns, IntStream.range(0, checks.rows()).mapToObj(checks::row).toArray(int[][]::new));
  }

  private static Pauli on(Basis basis, int from, int to) {
    return Pauli.of(basis, IntStream.range(from, to).toArray());
  }

  private static Protocol memory(Basis basis, int rounds) {
    return new Protocol(List.of(Stage.memory(patch("rotated:3", 9), basis, rounds)), null);
  }

  /** The two new rows continue the X boundary, and so begin in the X basis. */
  @ParameterizedTest
  @EnumSource(GateSet.class)
  void aPatchThatGrowsKeepsItsQubitAndItsDistance(GateSet gates) {
    for (Basis basis : Basis.values()) {
      Stage small = new Stage(patch("rotated:3", 15), 4, on(basis, 0, 9), NONE, null);
      Stage large =
          new Stage(patch("rotated:5,3", 15), 4, on(Basis.X, 9, 15), on(basis, 0, 15), null);
      Circuit circuit = NOISE.apply(new Protocol(List.of(small, large), null).circuit(gates));
      assertThat(circuit.observables()).isEqualTo(1);
      assertThat(circuit.missingDetectors()).hasValue(0);
      assertThat(ModelDistance.of(circuit.errorModel()).exact()).hasValue(3);
    }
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
