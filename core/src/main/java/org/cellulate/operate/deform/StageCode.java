package org.cellulate.operate.deform;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.code.Pauli;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.internal.support.IntList;
import org.cellulate.memory.rounds.ScheduledCode;
import org.cellulate.operate.CodeStage;
import org.cellulate.operate.LogicalPair;

/** A stage's checks and logical operators, by the sequence's numbers of the qubits. */
final class StageCode {
  final BitSet qubits;
  private final Map<Basis, SparseMatrix> checks = new EnumMap<>(Basis.class);
  private final Map<Basis, SparseMatrix> logicals = new EnumMap<>(Basis.class);
  private final Map<Basis, SparseMatrix> checksOfQubit = new EnumMap<>(Basis.class);
  private final Map<Basis, SparseMatrix> logicalsOfQubit = new EnumMap<>(Basis.class);

  /** Makes the code of no qubits, in a sequence of so many. */
  StageCode(int width) {
    qubits = new BitSet();
    for (Basis type : Basis.values()) {
      put(type, SparseMatrix.of(width), SparseMatrix.of(width));
    }
  }

  /** Takes the logical qubits that are given or, if there are none, the code's own. */
  StageCode(CodeStage stage, int width, ScheduledCode code, List<LogicalPair> given) {
    GivenLogicals.require(stage, given, (operator, message) -> new BadInputException(message));
    int[] numbers = stage.qubits();
    qubits = Span.bits(numbers);
    for (Basis type : Basis.values()) {
      put(
          type,
          renumbered(stage.design().code().checks(type), numbers, width),
          given.isEmpty()
              ? renumbered(code.logicals(type), numbers, width)
              : SparseMatrix.of(
                  width,
                  given.stream()
                      .map(it -> GivenLogicals.of(it, type).qubits())
                      .toArray(int[][]::new)));
    }
  }

  private void put(Basis type, SparseMatrix ownChecks, SparseMatrix ownLogicals) {
    checks.put(type, ownChecks);
    logicals.put(type, ownLogicals);
    checksOfQubit.put(type, ownChecks.transpose());
    logicalsOfQubit.put(type, ownLogicals.transpose());
  }

  static SparseMatrix renumbered(SparseMatrix rows, int[] numbers, int width) {
    SparseMatrix.Builder moved = SparseMatrix.builder(width);
    for (int row = 0; row < rows.rows(); row++) {
      for (int one = rows.start(row); one < rows.end(row); one++) {
        moved.add(numbers[rows.column(one)]);
      }
      moved.endRow();
    }
    return moved.build();
  }

  int width() {
    return checks(Basis.X).columns();
  }

  int k() {
    return logicals(Basis.X).rows();
  }

  SparseMatrix checks(Basis type) {
    return of(checks, type);
  }

  SparseMatrix checksOfQubit(Basis type) {
    return of(checksOfQubit, type);
  }

  SparseMatrix logicals(Basis type) {
    return of(logicals, type);
  }

  private static SparseMatrix of(Map<Basis, SparseMatrix> matrices, Basis type) {
    return Objects.requireNonNull(matrices.get(type));
  }

  /** Returns a check's number in a cycle, where the X checks come first. */
  int checkNumber(Basis type, int row) {
    return type == Basis.X ? row : checks(Basis.X).rows() + row;
  }

  boolean commutesWithChecks(Basis type, int[] operator) {
    return sumOfRows(checksOfQubit(type.other()), operator).length == 0;
  }

  /** Returns the logical operators whose product an operator is, up to checks. */
  int[] logicalClass(Basis type, int[] operator) {
    return sumOfRows(of(logicalsOfQubit, type.other()), operator);
  }

  /** Returns the qubits of a product of logical operators. */
  int[] logicalOperator(Basis type, int[] factors) {
    return sumOfRows(logicals(type), factors);
  }

  /** Says whether two codes have the same qubits and checks, but for some that the rest imply. */
  boolean hasTheChecksOf(StageCode other) {
    if (!qubits.equals(other.qubits) || k() != other.k()) {
      return false;
    }
    Set<Pauli> own = checkSet();
    Set<Pauli> others = other.checkSet();
    return own.containsAll(others) || others.containsAll(own);
  }

  private Set<Pauli> checkSet() {
    Set<Pauli> all = new HashSet<>();
    checks.forEach(
        (type, rows) ->
            IntStream.range(0, rows.rows()).forEach(row -> all.add(Pauli.of(type, rows.row(row)))));
    return all;
  }

  static int[] sumOfRows(SparseMatrix matrix, int[] rows) {
    return IntList.sum(IntStream.of(rows).mapToObj(matrix::row).toArray(int[][]::new));
  }
}
