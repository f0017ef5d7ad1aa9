package org.cellulate.code.homology;

import java.util.Arrays;
import java.util.List;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.code.Pauli;
import org.cellulate.code.StabilizerCode;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Metric;
import org.cellulate.gf2.algebra.Sector;

/** Turns codes and Pauli operators into vectors over GF(2), and back. */
public final class Vectors {
  private Vectors() {}

  /** Returns the X errors of a CSS code. Its dual holds the Z errors. */
  public static Sector xSector(CssCode code) {
    return Sector.of(Metric.BITS, code.checks(Basis.Z), code.checks(Basis.X));
  }

  /** Returns all the Pauli errors of a code. */
  public static Sector pauliSector(StabilizerCode code) {
    return pauliSector(code.n(), code.checks(), code.checks());
  }

  /** Returns the errors that commute with {@code seeing}, up to products of {@code harmless}. */
  public static Sector pauliSector(int n, List<Pauli> seeing, List<Pauli> harmless) {
    SparseMatrix stabilizers = rows(n, seeing);
    SparseMatrix.Builder checks = SparseMatrix.builder(stabilizers.columns());
    for (int row = 0; row < stabilizers.rows(); row++) {
      // A check's X sees Z on the same qubit, and its Z sees X.
      checks.addRow(Arrays.stream(stabilizers.row(row)).map(column -> column ^ 1).toArray());
    }
    return Sector.of(Metric.PAULIS, checks.build(), rows(n, harmless));
  }

  /** Returns a row for each check, with the columns of {@link Metric#PAULIS}. */
  public static SparseMatrix stabilizers(StabilizerCode code) {
    return rows(code.n(), code.checks());
  }

  /** Returns a row for each operator, with the columns of {@link Metric#PAULIS}. */
  public static SparseMatrix rows(int n, List<Pauli> operators) {
    SparseMatrix.Builder rows = SparseMatrix.builder(2 * n);
    for (Pauli check : operators) {
      Arrays.stream(check.part(Basis.X)).forEach(qubit -> rows.add(2 * qubit));
      Arrays.stream(check.part(Basis.Z)).forEach(qubit -> rows.add(2 * qubit + 1));
      rows.endRow();
    }
    return rows.build();
  }

  /** Returns the operator with the given columns of {@link Metric#PAULIS}. */
  public static Pauli pauli(int[] columns) {
    return Pauli.of(part(columns, 0), part(columns, 1));
  }

  private static int[] part(int[] columns, int parity) {
    return Arrays.stream(columns).filter(c -> c % 2 == parity).map(c -> c / 2).toArray();
  }
}
