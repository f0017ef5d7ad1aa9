package org.cellulate.protocol;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cellulate.circuit.detectors.CheckHints;
import org.cellulate.code.Basis;
import org.cellulate.gf2.SparseMatrix;

/** A cycle of one round, moved onto some of a larger circuit's qubits. */
public final class RenumberedCycle implements Cycle {
  private final Cycle own;
  private final int[] numbers;
  private final int qubits;
  private final IntFunction<double[]> coordinates;
  private final Round round;
  private final CheckHints hints;

  /** The qubit that gives each check's result. */
  private final int[] ancillas;

  /**
   * Moves qubit q of a cycle to {@code numbers[q]}, of so many qubits.
   *
   * @param coordinates of each of those qubits, or none for any
   */
  public RenumberedCycle(Cycle own, int[] numbers, int qubits, IntFunction<double[]> coordinates) {
    this.own = own;
    this.numbers = numbers;
    this.qubits = qubits;
    this.coordinates = coordinates;
    Round old = own.round(0);
    round =
        new Round(
            old.cnots().stream().map(this::moved).toList(),
            moved(old.measureX()),
            moved(old.measureZ()),
            old.checks());
    CheckHints its = own.hints();
    hints =
        new CheckHints(
            moved(its.flows()),
            its.flowsPerCheck(),
            its.xChecks(),
            its.stabilizerOf(),
            its.flags());
    int[] measured = round.measured();
    ancillas = new int[measured.length];
    for (int i = 0; i < measured.length; i++) {
      ancillas[old.checks()[i]] = measured[i];
    }
  }

  private int[] moved(int[] old) {
    return Arrays.stream(old).map(qubit -> numbers[qubit]).toArray();
  }

  private SparseMatrix moved(SparseMatrix rows) {
    return SparseMatrix.of(
        qubits,
        IntStream.range(0, rows.rows())
            .mapToObj(row -> moved(rows.row(row)))
            .toArray(int[][]::new));
  }

  @Override
  public List<Round> rounds() {
    return List.of(round);
  }

  @Override
  public int[] qubits() {
    return Arrays.stream(moved(own.qubits())).sorted().toArray();
  }

  @Override
  public CheckHints hints() {
    return hints;
  }

  @Override
  public SparseMatrix logicals(Basis type) {
    return moved(own.logicals(type));
  }

  @Override
  public double[] qubitCoordinates(int qubit) {
    return coordinates.apply(qubit);
  }

  /** Returns the coordinates of the check's ancilla, or else that qubit's number. */
  @Override
  public double[] stabilizerCoordinates(int check) {
    double[] point = qubitCoordinates(ancillas[check]);
    return point.length == 0 ? new double[] {ancillas[check]} : point;
  }

  @Override
  public int[] errorOnCode(Basis type, BitSet error, int inRound, int cnotsDone) {
    BitSet old = new BitSet();
    IntStream.range(0, numbers.length).filter(q -> error.get(numbers[q])).forEach(old::set);
    return Arrays.stream(moved(own.errorOnCode(type, old, inRound, cnotsDone))).sorted().toArray();
  }
}
