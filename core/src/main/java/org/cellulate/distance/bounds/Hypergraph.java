package org.cellulate.distance.bounds;

import org.cellulate.code.homology.FaultGraph;
import org.cellulate.code.homology.Signatures;
import org.cellulate.gf2.SparseMatrix;

/**
 * Errors as sets of detectors, each with the signature of the observables that it flips.
 *
 * @param detectors a row for each error
 */
record Hypergraph(SparseMatrix detectors, Signatures signatures) {
  int size() {
    return detectors.rows();
  }

  /** Returns the most detectors that one error flips. */
  int width() {
    int width = 0;
    for (int error = 0; error < size(); error++) {
      width = Math.max(width, detectors.weight(error));
    }
    return width;
  }

  /** Returns some of the errors, in the given order, over only the detectors that they flip. */
  Hypergraph select(int[] errors) {
    int[] numbers = new int[detectors.columns()];
    for (int error : errors) {
      for (int one = detectors.start(error); one < detectors.end(error); one++) {
        numbers[detectors.column(one)] = 1;
      }
    }
    int kept = 0;
    for (int detector = 0; detector < numbers.length; detector++) {
      int isKept = numbers[detector];
      numbers[detector] = kept;
      kept += isKept;
    }
    return renumber(errors, numbers, kept);
  }

  /** Returns some of the errors with new numbers for the detectors. Equal numbers cancel. */
  Hypergraph renumber(int[] errors, int[] numbers, int count) {
    SparseMatrix.Builder rows = SparseMatrix.builder(count);
    for (int error : errors) {
      for (int one = detectors.start(error); one < detectors.end(error); one++) {
        rows.add(numbers[detectors.column(one)]);
      }
      rows.endRow();
    }
    return new Hypergraph(rows.build(), signatures.select(errors));
  }

  /** Returns the graph of some errors, each of which flips at most two detectors. */
  FaultGraph graph(int[] errors) {
    int boundary = detectors.columns();
    int[] ends = new int[2 * errors.length];
    for (int i = 0; i < errors.length; i++) {
      int start = detectors.start(errors[i]);
      int weight = detectors.weight(errors[i]);
      ends[2 * i] = weight > 0 ? detectors.column(start) : boundary;
      ends[2 * i + 1] = weight > 1 ? detectors.column(start + 1) : boundary;
    }
    return new FaultGraph(boundary, ends, signatures.select(errors), fault -> 0);
  }

  /** Returns the entries of {@code names} at the given indices. */
  static int[] rename(int[] indices, int[] names) {
    int[] renamed = new int[indices.length];
    for (int i = 0; i < indices.length; i++) {
      renamed[i] = names[indices[i]];
    }
    return renamed;
  }
}
