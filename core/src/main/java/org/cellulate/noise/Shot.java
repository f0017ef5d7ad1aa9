package org.cellulate.noise;

import java.util.Arrays;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.symptom.Symptoms;

/** One run of an error model: the errors that happened, and what they flipped. Immutable. */
public final class Shot {
  private final ErrorModel model;
  private final int[] errors;

  Shot(ErrorModel model, int[] errors) {
    this.model = model;
    this.errors = errors;
    Arrays.sort(errors);
  }

  /** Returns the errors that happened, rising. */
  public int[] errors() {
    return errors.clone();
  }

  /** Returns the detectors that fired, rising. */
  public int[] detectors() {
    return sum(model.errorDetectors());
  }

  /** Returns the observables that were flipped, rising. */
  public int[] observables() {
    return sum(model.errorObservables());
  }

  private int[] sum(SparseMatrix rows) {
    IntList flipped = new IntList();
    for (int error : errors) {
      for (int one = rows.start(error); one < rows.end(error); one++) {
        flipped.add(rows.column(one));
      }
    }
    flipped.cancelPairs(0);
    return flipped.toArray();
  }

  @Override
  public String toString() {
    return Symptoms.describe(detectors(), observables());
  }
}
