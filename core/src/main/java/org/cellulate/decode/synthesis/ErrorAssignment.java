package org.cellulate.decode.synthesis;

import org.cellulate.internal.support.IntList;

/**
 * A correction as a set of {@link WeightedColumns}, with its weight and signature. It is used again
 * for each shot.
 */
public final class ErrorAssignment {
  /** Its columns, rising. */
  public final IntList columns = new IntList();

  public double weight;
  public long low;
  public long high;

  /** Sorts {@link #columns}, cancels those listed twice, and works out the weight and signature. */
  public void evaluate(WeightedColumns all) {
    columns.cancelPairs(0);
    weight = 0;
    low = 0;
    high = 0;
    for (int i = 0; i < columns.size(); i++) {
      weight += all.weight(columns.get(i));
      low ^= all.low(columns.get(i));
      high ^= all.high(columns.get(i));
    }
  }

  public void copy(ErrorAssignment other) {
    columns.clear();
    columns.addAll(other.columns);
    weight = other.weight;
    low = other.low;
    high = other.high;
  }

  public boolean contains(int column) {
    int from = 0;
    for (int to = columns.size(); from < to; ) {
      int middle = (from + to) >>> 1;
      if (columns.get(middle) < column) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from < columns.size() && columns.get(from) == column;
  }

  public boolean predicts(long otherLow, long otherHigh) {
    return low == otherLow && high == otherHigh;
  }
}
