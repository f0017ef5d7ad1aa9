package org.cellulate.gf2.algebra;

import java.util.BitSet;
import java.util.SplittableRandom;
import org.cellulate.gf2.SparseMatrix;

/**
 * Lightens a vector by adding stabilizers one at a time. A step that changes nothing is taken half
 * the time, which lets a bend move along a string until it cancels another.
 */
public final class Descent {
  /** How many sweeps in a row may gain nothing. */
  private static final int MOST_IDLE_SWEEPS = 12;

  private final Metric metric;
  private final SparseMatrix stabilizers;
  private final SparseMatrix stabilizersOfColumn;

  public Descent(Sector sector) {
    metric = sector.metric();
    stabilizers = sector.stabilizers();
    stabilizersOfColumn = stabilizers.transpose();
  }

  /** Estimates the cost of lightening a vector. With dense stabilizers it outweighs finding one. */
  public double cost() {
    return 4.0 * MOST_IDLE_SWEEPS * stabilizers.ones();
  }

  /** Returns an equivalent vector that is no heavier. Runs {@code poll} before each sweep. */
  public int[] lighten(int[] columns, SplittableRandom random, Runnable poll) {
    int words = Packed.words(stabilizers.columns());
    long[] vector = Packed.of(columns, words);
    BitSet nearby = new BitSet();
    int idle = 0;
    while (idle++ < MOST_IDLE_SWEEPS) {
      poll.run();
      nearby.clear();
      for (int column : Packed.columns(vector, words)) {
        int end = stabilizersOfColumn.end(column);
        for (int one = stabilizersOfColumn.start(column); one < end; one++) {
          nearby.set(stabilizersOfColumn.column(one));
        }
      }
      for (int row = nearby.nextSetBit(0); row >= 0; row = nearby.nextSetBit(row + 1)) {
        int change = add(vector, row);
        if (change < 0) {
          idle = 0;
        } else if (change > 0 || random.nextBoolean()) {
          add(vector, row);
        }
      }
    }
    return Packed.columns(vector, words);
  }

  /** Adds a stabilizer, and returns by how much the weight rose. */
  private int add(long[] vector, int row) {
    int change = 0;
    for (int one = stabilizers.start(row); one < stabilizers.end(row); one++) {
      int column = stabilizers.column(one);
      change -= metric.weight(vector[column >> 6]);
      vector[column >> 6] ^= 1L << column;
      change += metric.weight(vector[column >> 6]);
    }
    return change;
  }
}
