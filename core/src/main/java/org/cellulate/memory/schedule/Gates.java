package org.cellulate.memory.schedule;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;

/**
 * The CNOT gates of one round, without their order: one for each check and each of its qubits.
 * Checks are numbered with the X checks first, and gates check by check.
 */
public final class Gates {
  private final CssCode code;
  private final SparseMatrix qubitsOfCheck;
  private final int[] checkOfGate;
  private final SparseMatrix gatesOfQubit;

  Gates(CssCode code) {
    this.code = code;
    SparseMatrix.Builder stacked = SparseMatrix.builder(code.n());
    for (Basis type : Basis.values()) {
      for (int row = 0; row < code.checks(type).rows(); row++) {
        stacked.addRow(code.checks(type).row(row));
      }
    }
    qubitsOfCheck = stacked.build();
    checkOfGate = new int[count()];
    SparseMatrix.Builder qubitOfGate = SparseMatrix.builder(code.n());
    for (int check = 0; check < checks(); check++) {
      for (int gate = start(check); gate < end(check); gate++) {
        checkOfGate[gate] = check;
        qubitOfGate.add(qubit(gate)).endRow();
      }
    }
    gatesOfQubit = qubitOfGate.build().transpose();
  }

  public CssCode code() {
    return code;
  }

  public int count() {
    return qubitsOfCheck.ones();
  }

  public int checks() {
    return qubitsOfCheck.rows();
  }

  public int firstCheck(Basis type) {
    return type == Basis.X ? 0 : code.checks(Basis.X).rows();
  }

  public int endCheck(Basis type) {
    return type == Basis.X ? firstCheck(Basis.Z) : checks();
  }

  public Basis type(int check) {
    return check < firstCheck(Basis.Z) ? Basis.X : Basis.Z;
  }

  /** Returns the circuit's qubit that measures a check. Ancillas follow the data qubits. */
  public int ancilla(int check) {
    return code.n() + check;
  }

  public int start(int check) {
    return qubitsOfCheck.start(check);
  }

  public int end(int check) {
    return qubitsOfCheck.end(check);
  }

  public int weight(int check) {
    return qubitsOfCheck.weight(check);
  }

  int check(int gate) {
    return checkOfGate[gate];
  }

  public int qubit(int gate) {
    return qubitsOfCheck.column(gate);
  }

  /** An X check's ancilla controls its gates, and a Z check's is their target. */
  public int control(int gate) {
    return type(check(gate)) == Basis.X ? ancilla(check(gate)) : qubit(gate);
  }

  public int target(int gate) {
    return ancilla(check(gate)) + qubit(gate) - control(gate);
  }

  /** Returns the gates on a data qubit, those of X checks first. */
  int[] on(int qubit) {
    return gatesOfQubit.row(qubit);
  }

  /** Returns the gates on a data qubit or an ancilla. */
  int[] touching(int qubit) {
    int check = qubit - code.n();
    return check < 0 ? on(qubit) : IntStream.range(start(check), end(check)).toArray();
  }

  /** Returns a check's data qubits, rising. */
  int[] qubits(int check) {
    return qubitsOfCheck.row(check);
  }

  /** Returns the gate between a check and a data qubit, or -1 if the check does not have it. */
  int gate(int check, int qubit) {
    for (int one = gatesOfQubit.start(qubit); one < gatesOfQubit.end(qubit); one++) {
      if (checkOfGate[gatesOfQubit.column(one)] == check) {
        return gatesOfQubit.column(one);
      }
    }
    return -1;
  }

  /** Returns the most gates on any one qubit or ancilla. No schedule has fewer layers. */
  int mostOnOneQubit() {
    int onData = IntStream.range(0, code.n()).map(gatesOfQubit::weight).max().orElse(0);
    return Math.max(onData, code.maxCheckWeight());
  }

  /** Returns how many pairs of gates share a qubit or an ancilla, each gate with itself too. */
  double pairsSharingAQubit() {
    return IntStream.concat(
            IntStream.range(0, code.n()).map(gatesOfQubit::weight),
            IntStream.range(0, checks()).map(this::weight))
        .mapToDouble(gates -> gates * (gates + 1.0) / 2)
        .sum();
  }

  /**
   * Returns an array for each X check and Z check that overlap, with the X gate and the Z gate on
   * each shared qubit in turn.
   */
  List<int[]> overlaps() {
    List<int[]> overlaps = new ArrayList<>();
    for (int check = 0; check < endCheck(Basis.X); check++) {
      Map<Integer, IntList> shared = new LinkedHashMap<>();
      for (int gate = start(check); gate < end(check); gate++) {
        for (int other : on(qubit(gate))) {
          if (type(check(other)) == Basis.Z) {
            IntList pairs = shared.computeIfAbsent(check(other), unused -> new IntList(4));
            pairs.add(gate);
            pairs.add(other);
          }
        }
      }
      shared.values().forEach(pairs -> overlaps.add(pairs.toArray()));
    }
    return overlaps;
  }

  /** Returns the most gates that one ancilla or data qubit has for the checks of one type. */
  int mostOnOneQubit(Basis type) {
    SparseMatrix checks = code.checks(type);
    return Math.max(heaviestRow(checks), heaviestRow(checks.transpose()));
  }

  private static int heaviestRow(SparseMatrix matrix) {
    return IntStream.range(0, matrix.rows()).map(matrix::weight).max().orElse(0);
  }
}
