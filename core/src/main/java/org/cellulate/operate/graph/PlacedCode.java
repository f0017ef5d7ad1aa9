package org.cellulate.operate.graph;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.gf2.SparseMatrix;

/** A code, with the sequence's number for each of its qubits, rising. */
record PlacedCode(CssCode code, int[] qubits) {
  /** Returns the code with some checks of one type, and others of the other. */
  static CssCode css(Basis type, SparseMatrix ofType, SparseMatrix others) {
    return type == Basis.X ? CssCode.of(ofType, others) : CssCode.of(others, ofType);
  }

  /** Returns some of a matrix's rows. */
  static SparseMatrix rows(SparseMatrix matrix, IntPredicate isKept) {
    SparseMatrix.Builder kept = SparseMatrix.builder(matrix.columns());
    IntStream.range(0, matrix.rows()).filter(isKept).forEach(row -> kept.addRow(matrix.row(row)));
    return kept.build();
  }

  /** Returns two codes side by side. The other's qubits must have the higher numbers. */
  PlacedCode beside(PlacedCode other) {
    return new PlacedCode(
        CssCode.of(checksWith(other, Basis.X), checksWith(other, Basis.Z)),
        IntStream.concat(Arrays.stream(qubits), Arrays.stream(other.qubits)).toArray());
  }

  private SparseMatrix checksWith(PlacedCode other, Basis type) {
    SparseMatrix.Builder both = SparseMatrix.builder(code.n() + other.code.n());
    SparseMatrix first = code.checks(type);
    SparseMatrix second = other.code.checks(type);
    for (int row = 0; row < first.rows(); row++) {
      both.addRow(first.row(row));
    }
    for (int row = 0; row < second.rows(); row++) {
      both.addRow(Arrays.stream(second.row(row)).map(qubit -> code.n() + qubit).toArray());
    }
    return both.build();
  }

  /** Returns the code's own numbers for an operator's qubits. */
  int[] support(Pauli operator) {
    return Arrays.stream(operator.qubits()).map(it -> Arrays.binarySearch(qubits, it)).toArray();
  }

  /** Returns a code that has this one's qubits and then more, which count from a number. */
  PlacedCode grownTo(CssCode larger, int first) {
    IntStream added = IntStream.range(first, first + larger.n() - code.n());
    return new PlacedCode(larger, IntStream.concat(Arrays.stream(qubits), added).toArray());
  }

  /** Moves an operator from the code's own numbers to the sequence's. */
  Pauli renumbered(Pauli operator) {
    return Pauli.of(numbers(operator.part(Basis.X)), numbers(operator.part(Basis.Z)));
  }

  int[] numbers(int[] own) {
    return Arrays.stream(own).map(qubit -> qubits[qubit]).toArray();
  }
}
