package org.cellulate.decode.belief;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cellulate.decode.engine.MergedErrors;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Lazy;
import org.cellulate.internal.support.WordTable;

/**
 * Tries every way to explain a whole shot by one column or two. The search and BP both miss a few,
 * and at low noise those would cause most of a small code's failures. One of the two columns lies
 * at the first event, and a table gives the other. Threads share it.
 */
final class ColumnPairs {
  private static final int NONE = -1;

  private final MergedErrors matrix;
  private final int mostEvents;

  /** Made for the first shot with so few events, which a large model seldom has. */
  private final Lazy<Index> index;

  /** The columns by their detectors. A set of those has a key of 128 bits, the sum of theirs. */
  private static final class Index {
    final WordTable keys = new WordTable();
    final int[] keyOf;

    /** For each key, its last column. For each column, the one before it with the same key. */
    final int[] last;

    final int[] previous;

    Index(SparseMatrix detectorsOf) {
      keyOf = new int[detectorsOf.rows()];
      previous = new int[keyOf.length];
      last = new int[keyOf.length];
      Arrays.fill(last, NONE);
      for (int column = 0; column < keyOf.length; column++) {
        long low = 0;
        long high = 0;
        for (int detector : detectorsOf.row(column)) {
          low ^= low(detector);
          high ^= high(detector);
        }
        keyOf[column] = keys.number(low, high);
        previous[column] = last[keyOf[column]];
        last[keyOf[column]] = column;
      }
    }
  }

  ColumnPairs(MergedErrors matrix) {
    this.matrix = matrix;
    SparseMatrix detectorsOf = matrix.detectorsOf;
    mostEvents = 2 * IntStream.range(0, matrix.columns()).map(detectorsOf::weight).max().orElse(0);
    index = new Lazy<>(() -> new Index(detectorsOf));
  }

  /** Replaces a correction of several columns by the lightest one or two, if they weigh less. */
  void improve(IntList syndrome, double[] weights, IntList correction) {
    if (correction.size() < 2 || syndrome.size() > mostEvents) {
      return;
    }
    correction.cancelPairs(0);
    double least = 0;
    for (int i = 0; i < correction.size(); i++) {
      least += weights[correction.get(i)];
    }
    long low = 0;
    long high = 0;
    for (int i = 0; i < syndrome.size(); i++) {
      low ^= low(syndrome.get(i));
      high ^= high(syndrome.get(i));
    }
    Index all = index.get();
    SparseMatrix columnsAt = matrix.columnsAt;
    for (int one = columnsAt.start(syndrome.get(0)); one < columnsAt.end(syndrome.get(0)); one++) {
      int first = columnsAt.column(one);
      long lowLeft = low ^ all.keys.low(all.keyOf[first]);
      long highLeft = high ^ all.keys.high(all.keyOf[first]);
      if ((lowLeft | highLeft) == 0) {
        least = offer(first, NONE, weights[first], least, correction);
      }
      int key = all.keys.find(lowLeft, highLeft);
      for (int second = key < 0 ? NONE : all.last[key];
          second != NONE;
          second = all.previous[second]) {
        least = offer(first, second, weights[first] + weights[second], least, correction);
      }
    }
  }

  /** Takes the columns if they are lighter than the correction, and returns its weight then. */
  private static double offer(
      int first, int second, double weight, double least, IntList correction) {
    if (weight >= least - OrderedStatistics.LEAST_SAVING) {
      return least;
    }
    correction.clear();
    correction.add(first);
    if (second != NONE) {
      correction.add(second);
    }
    return weight;
  }

  private static long low(int detector) {
    return WordTable.scramble(detector + 1L);
  }

  private static long high(int detector) {
    return WordTable.scramble(-1L - detector);
  }
}
