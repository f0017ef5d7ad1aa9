package org.cellulate.operate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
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
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Echelon;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The general finder of detectors and the search of a whole circuit know nothing of stages. */
class RandomSequencesTest {
  private static final Pauli NONE = Pauli.of(Basis.Z);
  private static final int SIDE = 8;

  static IntStream seeds() {
    return IntStream.range(0, 12);
  }

  /** Each stage is a rectangle cut from one checkerboard, and may have a hole. */
  private static CodeSequence onDie(SplittableRandom random) {
    List<CodeStage> stages = new ArrayList<>();
    Basis top = random.nextBoolean() ? Basis.X : Basis.Z;
    for (int count = random.nextInt(2, 5); stages.size() < count; ) {
      int left = random.nextInt(3);
      int upper = random.nextInt(3);
      int right = random.nextInt(SIDE - 2, SIDE);
      int lower = random.nextInt(SIDE - 2, SIDE);
      Basis sides = random.nextInt(6) == 0 ? top : top.other();
      int hole = random.nextInt(3) == 0 ? random.nextInt(SIDE * SIDE) : -1;
      Chip chip =
          Chip.of(
              SIDE,
              SIDE,
              Basis.X,
              cell -> {
                int x = cell % SIDE;
                int y = cell / SIDE;
                Basis type = (x + y) % 2 == 0 ? Basis.X : Basis.Z;
                boolean inX = x > left && x < right;
                boolean inY = y > upper && y < lower;
                return (inX && inY && cell != hole)
                    || (inX && (y == upper || y == lower) && type == top)
                    || (inY && (x == left || x == right) && type == sides);
              });
      try {
        Design<CssCode> design = Design.of("die", chip);
        double[] at = design.qubitCoordinates().orElseThrow();
        int[] qubits = new int[at.length / 2];
        Arrays.setAll(qubits, qubit -> (int) (at[2 * qubit] + SIDE * at[2 * qubit + 1]));
        stages.add(new CodeStage("s", design, qubits, random.nextInt(1, 9), NONE, NONE, false));
      } catch (BadInputException checksDoNotCommute) {
        // A hole beside a boundary makes no code, and is drawn again.
      }
    }
    return new CodeSequence("die", stages, List.of(), List.of());
  }

  /** Each stage has some sums of one code's checks and logical operators, with redundant ones. */
  private static CodeSequence ofSums(SplittableRandom random) {
    String family = List.of("color:3", "toric:2", "toric:3").get(random.nextInt(3));
    CssCode code = Families.open(family).asCss().code();
    List<CodeStage> stages = new ArrayList<>(List.of(CodeStage.of("s", Design.of("", code), 5)));
    for (int count = random.nextInt(2, 5); stages.size() < count; ) {
      SparseMatrix x = someSums(code.checks(Basis.X), List.of(), random);
      SparseMatrix z = someSums(code.checks(Basis.Z), Echelon.kernel(x), random);
      CssCode next = random.nextBoolean() ? code : CssCode.of(x, z);
      int[] again = random.ints(random.nextInt(3), 0, code.n()).toArray();
      Pauli reset = Pauli.of(random.nextBoolean() ? Basis.X : Basis.Z, again);
      int[] qubits = IntStream.range(0, code.n()).toArray();
      stages.add(
          new CodeStage(
              "s", Design.of("", next), qubits, random.nextInt(1, 7), reset, NONE, false));
    }
    return new CodeSequence("sums", stages, List.of(), List.of());
  }

  private static SparseMatrix someSums(
      SparseMatrix checks, List<int[]> others, SplittableRandom random) {
    SparseMatrix.Builder sums = SparseMatrix.builder(checks.columns());
    for (int row = 0; row < checks.rows(); row++) {
      int[] other = random.nextInt(5) == 0 ? checks.row(random.nextInt(checks.rows())) : new int[0];
      sums.addRow(IntList.sum(checks.row(row), other));
    }
    if (!others.isEmpty() && random.nextBoolean()) {
      sums.addRow(others.get(random.nextInt(others.size())));
    }
    return sums.build();
  }

  private static ErrorModel assertSound(CodeSequence sequence, SplittableRandom random) {
    NoiseModel noise = NoiseModel.named(NoiseModel.names().get(random.nextInt(4)), 0.001);
    SequenceExperiment experiment =
        SequenceExperiment.of(sequence)
            .basis(random.nextBoolean() ? Basis.X : Basis.Z)
            .gates(List.of(GateSet.values()).get(random.nextInt(3)));
    Circuit circuit = experiment.circuit(noise);
    assertThat(circuit.missingDetectors()).as(sequence::toString).hasValue(0);
    assertThat(circuit.observables()).isEqualTo(experiment.observables().size());
    ErrorModel model = circuit.undecomposedErrorModel();
    assertThat(experiment.report(noise).circuitDistance())
        .as(sequence::toString)
        .isEqualTo(ModelDistance.of(model).exact());
    SequenceExperiment reread = experiment.sequence(CodeSequence.parse("", sequence.toString()));
    assertThat(reread.circuit(noise)).isEqualTo(circuit);
    return circuit.errorModel();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anySurfacesHaveAllTheirDetectorsTheirTrueDistanceAndCanBeMatched(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    CodeSequence sequence = onDie(random);
    assertThat(assertSound(sequence, random).isGraphlike()).as(sequence::toString).isTrue();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anyCodesHaveAllTheirDetectorsAndTheirTrueDistance(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    ErrorModel unused = assertSound(ofSums(random), random);
  }
}
