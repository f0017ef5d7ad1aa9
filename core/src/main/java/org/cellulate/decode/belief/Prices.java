package org.cellulate.decode.belief;

import org.cellulate.decode.engine.MergedErrors;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;

/**
 * What it is expected to cost to satisfy each detector of a shot, for one thread.
 *
 * <p>A detector that did not fire has a fixed <em>price</em>. A column's <em>reduced cost</em> is
 * its weight, less the prices of the events that it flips, plus those of its other detectors. An
 * event starts at the highest price that leaves no reduced cost negative when each column's weight
 * is shared evenly, much as in the heuristic of Tesseract (arXiv:2503.10988). Weights are those of
 * {@link Priors#odds}.
 */
final class Prices {
  /**
   * The price of a detector that did not fire, unless a column there weighs less than twice this.
   */
  static final float QUIET = 1.5f;

  /** Prices stay above zero, so that their signs can be read, and finite. */
  private static final float LEAST = 0.01f;

  private static final float MOST = 100;

  private final SparseMatrix columnsAt;

  /** For each detector, what flipping it costs: its price, negated while it is unsatisfied. */
  final float[] flipCosts;

  private final float[] quietPrices;

  final float[] weights;
  final float[] reducedCosts;

  /** For each column, its reduced cost when nothing fires. */
  private final float[] quietCosts;

  /** For each column, how many events it flips. */
  private final int[] hits;

  Prices(Priors priors) {
    MergedErrors matrix = priors.matrix;
    columnsAt = matrix.columnsAt;
    weights = new float[matrix.columns()];
    for (int column = 0; column < weights.length; column++) {
      weights[column] = (float) (priors.power * priors.weights[column]);
    }
    quietPrices = new float[matrix.detectors()];
    quietCosts = weights.clone();
    for (int detector = 0; detector < quietPrices.length; detector++) {
      float price = QUIET;
      for (int one = columnsAt.start(detector); one < columnsAt.end(detector); one++) {
        price = Math.min(price, LEAST + weights[columnsAt.column(one)] / 2);
      }
      for (int one = columnsAt.start(detector); one < columnsAt.end(detector); one++) {
        quietCosts[columnsAt.column(one)] += price;
      }
      quietPrices[detector] = price;
    }
    flipCosts = quietPrices.clone();
    reducedCosts = quietCosts.clone();
    hits = new int[matrix.columns()];
  }

  /** Prices a shot's events, in three passes over the columns at them. */
  void start(IntList events) {
    for (int i = 0; i < events.size(); i++) {
      int event = events.get(i);
      for (int one = columnsAt.start(event), end = columnsAt.end(event); one < end; one++) {
        hits[columnsAt.column(one)]++;
      }
    }
    for (int i = 0; i < events.size(); i++) {
      int event = events.get(i);
      float share = MOST;
      for (int one = columnsAt.start(event), end = columnsAt.end(event); one < end; one++) {
        int column = columnsAt.column(one);
        if (quietCosts[column] < share * hits[column]) {
          share = quietCosts[column] / hits[column];
        }
      }
      raise(event, share);
    }
  }

  /** Raises an event's price, or lowers it as far as it can go. */
  void raise(int event, float amount) {
    float change = Math.max(amount, flipCosts[event] + LEAST);
    flipCosts[event] -= change;
    for (int one = columnsAt.start(event), end = columnsAt.end(event); one < end; one++) {
      reducedCosts[columnsAt.column(one)] -= change;
    }
  }

  /** Undoes {@link #start} and every {@link #raise}. */
  void finish(IntList events) {
    for (int i = 0; i < events.size(); i++) {
      int event = events.get(i);
      flipCosts[event] = quietPrices[event];
      for (int one = columnsAt.start(event), end = columnsAt.end(event); one < end; one++) {
        int column = columnsAt.column(one);
        hits[column] = 0;
        reducedCosts[column] = quietCosts[column];
      }
    }
  }
}
