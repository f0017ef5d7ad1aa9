package org.cellulate.simulate.sampling;

import java.util.Arrays;
import org.cellulate.gf2.algebra.Packed;
import org.cellulate.gf2.algebra.Span;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.WordTable;
import org.cellulate.noise.ErrorModel;

/**
 * Erasure on any code, by rank. Each error that an erased qubit can suffer is a vector: the checks
 * that it fires, and then its signature as one word, as in {@link ErasedGraph}. The logicals are
 * the dimensions of their span that fire no check.
 */
final class ErasedColumns implements ErasedQubits {
  /**
   * The errors of each qubit in turn, which threads share.
   *
   * @param fired the checks that each error fires
   * @param perQubit how many errors each qubit has
   */
  record Errors(int checks, int[][] fired, long[] signatures, int perQubit) implements Factory {
    @Override
    public ErasedQubits newCounter() {
      return new ErasedColumns(this);
    }

    static Errors of(ErrorModel model, int qubits) {
      Limits.requireMemory(
          "erasure on a code that is not graphlike",
          (model.detectors() + 128.0) * model.detectors() / 8);
      long[] signatures = new long[model.errors()];
      for (int error = 0; error < signatures.length; error++) {
        for (int observable : model.errorObservables().row(error)) {
          signatures[error] ^=
              model.observables() <= Long.SIZE
                  ? 1L << observable
                  : WordTable.scramble(observable + 1L);
        }
      }
      int[][] fired = new int[model.errors()][];
      Arrays.setAll(fired, model.errorDetectors()::row);
      return new Errors(model.detectors(), fired, signatures, model.errors() / qubits);
    }
  }

  private final Errors errors;
  private final int words;

  /** Room for as many vectors as the span can have, and one more to reduce. */
  private final long[][] vectors;

  private final Span span;
  private int logicals;

  ErasedColumns(Errors errors) {
    this.errors = errors;
    words = Packed.words(errors.checks);
    vectors = new long[errors.checks + Long.SIZE + 1][words + 1];
    span = new Span((words + 1) * Long.SIZE);
  }

  @Override
  public void clear() {
    span.clear();
    logicals = 0;
  }

  @Override
  public int logicals() {
    return logicals;
  }

  @Override
  public void erase(int[] qubits, int from, int to, int enough) {
    for (int i = from; i < to && logicals < enough; i++) {
      for (int kind = 0; kind < errors.perQubit; kind++) {
        add(qubits[i] * errors.perQubit + kind);
      }
    }
  }

  private void add(int error) {
    long[] vector = vectors[span.rank()];
    Arrays.fill(vector, 0);
    for (int check : errors.fired[error]) {
      vector[check / Long.SIZE] |= 1L << check;
    }
    vector[words] = errors.signatures[error];
    logicals += span.reduce(vector) >= words * Long.SIZE ? 1 : 0;
    span.add(vector);
  }
}
