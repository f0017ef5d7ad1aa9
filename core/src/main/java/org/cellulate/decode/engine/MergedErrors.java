package org.cellulate.decode.engine;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.cellulate.code.homology.Signatures;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.symptom.Chances;
import org.cellulate.noise.symptom.Symptoms;

/**
 * A model's check matrix, with one <em>column</em> for all the errors that flip the same detectors
 * and observables. A column happens if an odd number of its errors do. Immutable.
 */
public final class MergedErrors {
  /** The column of an error that is left out, and the sum of columns that cancel. */
  public static final int NONE = -1;

  /** A row for each column, listing its detectors. */
  public final SparseMatrix detectorsOf;

  /** A row for each detector, listing its columns. */
  public final SparseMatrix columnsAt;

  /** The observables of each error. */
  public final Signatures signatures;

  private final SparseMatrix errorsOf;
  private final int[] columnOf;

  /**
   * Merges the errors that flip a detector and are {@code wanted}, in linear time.
   *
   * @param symptoms a new table, in which column c will be symptom c + 1
   */
  public MergedErrors(ErrorModel model, Symptoms symptoms, IntPredicate wanted) {
    SparseMatrix detectors = model.errorDetectors();
    SparseMatrix.Builder distinct = SparseMatrix.builder(model.detectors());
    SparseMatrix.Builder membership = SparseMatrix.builder(0);
    columnOf = new int[model.errors()];
    Arrays.fill(columnOf, NONE);
    for (int error = 0; error < columnOf.length; error++) {
      if (detectors.weight(error) > 0 && wanted.test(error)) {
        int known = symptoms.count();
        columnOf[error] = symptoms.ofRow(detectors, model.errorObservables(), error) - 1;
        if (symptoms.count() > known) {
          distinct.addRow(detectors.row(error));
          membership.widen(known);
        }
        membership.add(columnOf[error]);
      }
      membership.endRow();
    }
    detectorsOf = distinct.build();
    columnsAt = detectorsOf.transpose();
    errorsOf = membership.build().transpose();
    signatures = Signatures.of(model.errorObservables());
  }

  public int detectors() {
    return detectorsOf.columns();
  }

  public int columns() {
    return detectorsOf.rows();
  }

  /** Returns an error's column, or {@link #NONE}. */
  public int columnOf(int error) {
    return columnOf[error];
  }

  public int firstError(int column) {
    return errorsOf.column(errorsOf.start(column));
  }

  /** Returns the chance that an odd number of a column's errors are not as presumed. */
  public double chance(int column, double[] probabilities) {
    double odd = 0;
    for (int one = errorsOf.start(column); one < errorsOf.end(column); one++) {
      odd = Chances.either(odd, Chances.unlikelier(probabilities[errorsOf.column(one)]));
    }
    return odd;
  }

  /** Returns the error that best stands for a column in a correction. */
  public int likeliestError(int column, double[] probabilities) {
    int best = firstError(column);
    for (int one = errorsOf.start(column) + 1; one < errorsOf.end(column); one++) {
      int error = errorsOf.column(one);
      if (Chances.unlikelier(probabilities[error]) > Chances.unlikelier(probabilities[best])) {
        best = error;
      }
    }
    return best;
  }
}
