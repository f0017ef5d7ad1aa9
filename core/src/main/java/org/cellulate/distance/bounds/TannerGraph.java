package org.cellulate.distance.bounds;

import java.util.Arrays;
import org.cellulate.code.homology.Signatures;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Metric;
import org.cellulate.gf2.algebra.Sector;
import org.cellulate.internal.support.IntList;

/** The errors of weight one in a sector: a flip of each column, and for Pauli errors Y as well. */
final class TannerGraph {
  final SparseMatrix checksOfFault;
  final SparseMatrix faultsOfCheck;

  /** Sets of faults that a symmetry must keep, besides the checks, to map logicals to logicals. */
  final SparseMatrix preservedSets;

  private final SparseMatrix columnsOfFault;
  private final Signatures signatures;

  /** The signatures are those of the sector's columns. */
  TannerGraph(Sector sector, Signatures signatures) {
    this.signatures = signatures;
    boolean paulis = sector.metric() == Metric.PAULIS;
    SparseMatrix.Builder columns = SparseMatrix.builder(sector.columns());
    SparseMatrix.Builder sameQubit = SparseMatrix.builder(3 * sector.qubits());
    for (int q = 0; q < sector.qubits(); q++) {
      if (paulis) {
        columns.addRow(2 * q).addRow(2 * q + 1).addRow(2 * q, 2 * q + 1);
        sameQubit.addRow(3 * q, 3 * q + 1, 3 * q + 2);
      } else {
        columns.addRow(q);
      }
    }
    columnsOfFault = columns.build();
    preservedSets = paulis ? sameQubit.build() : sector.stabilizers();
    SparseMatrix checksOfColumn = sector.checks().transpose();
    SparseMatrix.Builder checks = SparseMatrix.builder(sector.checks().rows());
    for (int fault = 0; fault < count(); fault++) {
      for (int column : columnsOfFault.row(fault)) {
        Arrays.stream(checksOfColumn.row(column)).forEach(checks::add);
      }
      checks.endRow();
    }
    checksOfFault = checks.build();
    faultsOfCheck = checksOfFault.transpose();
  }

  /** The faults of a hypergraph are its errors, and are their own columns. */
  TannerGraph(Hypergraph errors) {
    this(errors, SparseMatrix.of(errors.size()));
  }

  TannerGraph(Hypergraph errors, SparseMatrix preservedSets) {
    signatures = errors.signatures();
    checksOfFault = errors.detectors();
    faultsOfCheck = checksOfFault.transpose();
    this.preservedSets = preservedSets;
    SparseMatrix.Builder columns = SparseMatrix.builder(errors.size());
    for (int error = 0; error < errors.size(); error++) {
      columns.add(error).endRow();
    }
    columnsOfFault = columns.build();
  }

  int count() {
    return columnsOfFault.rows();
  }

  /** Says whether the first {@code size} of some faults, which no check sees, are a logical. */
  boolean isLogical(int[] faults, int size) {
    long low = 0;
    long high = 0;
    for (int i = 0; i < size; i++) {
      for (int one = columnsOfFault.start(faults[i]); one < columnsOfFault.end(faults[i]); one++) {
        low ^= signatures.low(columnsOfFault.column(one));
        high ^= signatures.high(columnsOfFault.column(one));
      }
    }
    return (low | high) != 0;
  }

  /** Returns the sum of the first {@code size} of some faults, as rising columns. */
  int[] columns(int[] faults, int size) {
    IntList sum = new IntList();
    for (int i = 0; i < size; i++) {
      Arrays.stream(columnsOfFault.row(faults[i])).forEach(sum::add);
    }
    sum.cancelPairs(0);
    return sum.toArray();
  }
}
