package org.cellulate.decode.belief;

import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.Numbering;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.symptom.Symptoms;

/**
 * A model's check matrix, with one <i>column</i> for all the errors that flip the same detectors
 * and observables. Errors that no detector sees have no column. Immutable.
 */
final class FactorGraph {
  /** A row for each column, listing its detectors. */
  final SparseMatrix detectorsOf;

  /** A row for each detector, listing its columns. */
  final SparseMatrix columnsAt;

  /** A row for each column, listing its errors. */
  final SparseMatrix errorsOf;

  private final int[] columnOf;

  FactorGraph(ErrorModel model) {
    SparseMatrix detectors = model.errorDetectors();
    Symptoms symptoms = new Symptoms();
    Numbering numbers = new Numbering(model.errors() + 1);
    SparseMatrix.Builder distinct = SparseMatrix.builder(model.detectors());
    columnOf = new int[model.errors()];
    int columns = 0;
    for (int error = 0; error < columnOf.length; error++) {
      columnOf[error] =
          detectors.weight(error) == 0
              ? -1
              : numbers.of(symptoms.ofRow(detectors, model.errorObservables(), error));
      if (columnOf[error] == columns) {
        distinct.addRow(detectors.row(error));
        columns++;
      }
    }
    SparseMatrix.Builder membership = SparseMatrix.builder(columns);
    for (int column : columnOf) {
      if (column >= 0) {
        membership.add(column);
      }
      membership.endRow();
    }
    detectorsOf = distinct.build();
    columnsAt = detectorsOf.transpose();
    errorsOf = membership.build().transpose();
  }

  int detectors() {
    return detectorsOf.columns();
  }

  int columns() {
    return detectorsOf.rows();
  }

  /** Returns an error's column, or -1 if it flips no detector. */
  int columnOf(int error) {
    return columnOf[error];
  }
}
