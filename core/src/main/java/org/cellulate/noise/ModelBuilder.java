package org.cellulate.noise;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.cellulate.BadInputException;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;

/**
 * Collects an {@link ErrorModel} target by target. A target that is added twice to a part cancels.
 *
 * <pre>{@code
 * builder.detector(0).detector(1).separator().detector(4).observable(0).endError(0.01);
 * }</pre>
 */
public final class ModelBuilder {
  private final Rows detectors = new Rows();
  private final Rows observables = new Rows();
  private final IntList partStarts = new IntList();
  private final Map<Integer, double[]> coordinates = new HashMap<>();
  private double[] probabilities = new double[16];
  private int errors;
  private boolean wide;
  private int firstWideError = -1;

  ModelBuilder() {
    partStarts.add(0);
  }

  /** Adds a detector to the current part. */
  public ModelBuilder detector(int detector) {
    detectors.add(detector);
    return this;
  }

  /** Adds an observable to the current part. */
  public ModelBuilder observable(int observable) {
    observables.add(observable);
    return this;
  }

  /** Ends the current part and starts another of the same error: Stim's {@code ^}. */
  public ModelBuilder separator() {
    wide |= detectors.endRow() > 2;
    observables.endRow();
    return this;
  }

  /** Ends the current part and its error. */
  public ModelBuilder endError(double probability) {
    if (!(probability >= 0 && probability <= 1)) {
      throw new BadInputException("a probability must be from 0 to 1, not " + probability + ".");
    }
    separator();
    if (wide && probability > 0 && firstWideError < 0) {
      firstWideError = errors;
    }
    wide = false;
    if (errors == probabilities.length) {
      probabilities = Arrays.copyOf(probabilities, errors + (errors >> 1));
    }
    probabilities[errors++] = probability;
    partStarts.add(detectors.ends.size());
    return this;
  }

  /** Declares a detector and places it. The first place given is kept. */
  public ModelBuilder coordinates(int detector, double... place) {
    if (place.length > 0) {
      coordinates.putIfAbsent(detector, place.clone());
    }
    return declareDetectors(detector + 1);
  }

  /** Makes the model have at least {@code count} detectors. */
  public ModelBuilder declareDetectors(int count) {
    detectors.columns = Math.max(detectors.columns, count);
    return this;
  }

  /** Makes the model have at least {@code count} observables. */
  public ModelBuilder declareObservables(int count) {
    observables.columns = Math.max(observables.columns, count);
    return this;
  }

  public ErrorModel build() {
    return build("error " + firstWideError + " of the model");
  }

  ErrorModel build(String placeOfWideError) {
    return new ErrorModel(
        Arrays.copyOf(probabilities, errors),
        partStarts.toArray(),
        detectors.toMatrix(),
        observables.toMatrix(),
        new HashMap<>(coordinates),
        placeOfWideError);
  }

  /** Says whether every error so far has at most two detectors in each part, or cannot happen. */
  boolean isGraphlike() {
    return firstWideError < 0;
  }

  /** The rows of a matrix whose width is not known until the end. */
  private static final class Rows {
    final IntList ones = new IntList();
    final IntList ends = new IntList();
    int columns;
    private int rowStart;

    void add(int column) {
      ones.add(column);
      columns = Math.max(columns, column + 1);
    }

    /** Returns the row's weight. */
    int endRow() {
      int start = rowStart;
      if (ones.size() - start > 2) {
        ones.cancelPairs(start);
      }
      rowStart = ones.size();
      ends.add(rowStart);
      return rowStart - start;
    }

    SparseMatrix toMatrix() {
      SparseMatrix.Builder matrix = SparseMatrix.builder(columns);
      int one = 0;
      for (int row = 0; row < ends.size(); row++) {
        for (; one < ends.get(row); one++) {
          matrix.add(ones.get(one));
        }
        matrix.endRow();
      }
      return matrix.build();
    }
  }
}
