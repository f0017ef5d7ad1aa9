package org.cellulate.decode.belief;

import java.util.Arrays;
import org.cellulate.internal.support.IntList;

/**
 * A dense basis of columns over a few rows, in which columns can be exchanged as in the revised
 * simplex method. It stores each row's unit vector in terms of the basis, so any column is a short
 * sum. Bit r of a vector means the basis column of row r, or that row itself if it has none yet.
 */
final class DenseBasis {
  private int words;
  private long[] units = new long[0];

  /** The rows that have a basis column, as bits and as a list. */
  private long[] filled = new long[0];

  private final IntList filledRows = new IntList();

  /** The rows that may appear in another row's unit vector. */
  private long[] shared = new long[0];

  /** The column that was last summed by {@link #load}. */
  long[] vector = new long[0];

  void clear(int rows) {
    words = (rows + Long.SIZE - 1) / Long.SIZE;
    if (vector.length < words) {
      vector = new long[words];
      filled = new long[words];
      shared = new long[words];
      units = new long[words * Long.SIZE * words];
    }
    Arrays.fill(filled, 0);
    Arrays.fill(shared, 0);
    Arrays.fill(units, 0, rows * words, 0);
    for (int row = 0; row < rows; row++) {
      units[row * words + row / Long.SIZE] = 1L << row;
    }
    filledRows.clear();
  }

  /** Keeps columns from joining at the rows in this word and later ones, which only keep sums. */
  void closeRowsFrom(int word) {
    Arrays.fill(filled, word, words, -1L);
  }

  int words() {
    return words;
  }

  /** Loads the column whose rows are {@code rowOf[detectors[i]]}, for i from start to end. */
  void load(int[] detectors, int start, int end, int[] rowOf) {
    for (int word = 0; word < words; word++) {
      long sum = 0;
      for (int i = start; i < end; i++) {
        sum ^= units[rowOf[detectors[i]] * words + word];
      }
      vector[word] = sum;
    }
  }

  /** Returns a row at which the loaded column can join the basis, or -1 if the basis spans it. */
  int emptyRow() {
    int row = -1;
    for (int word = 0; word < words; word++) {
      long empty = vector[word] & ~filled[word];
      long unshared = empty & ~shared[word];
      if (unshared != 0) {
        return word * Long.SIZE + Long.numberOfTrailingZeros(unshared);
      }
      if (empty != 0) {
        row = word * Long.SIZE + Long.numberOfTrailingZeros(empty);
      }
    }
    return row;
  }

  /** Makes the loaded column the basis column of a row that its vector holds. */
  void pivot(int row) {
    int rowWord = row / Long.SIZE;
    long bit = 1L << row;
    vector[rowWord] ^= bit;
    if ((filled[rowWord] & bit) == 0) {
      filled[rowWord] |= bit;
      filledRows.add(row);
    }
    if ((shared[rowWord] & bit) == 0) {
      addVectorTo(row * words);
    } else {
      for (int i = 0; i < filledRows.size(); i++) {
        int unit = filledRows.get(i) * words;
        if ((units[unit + rowWord] & bit) != 0) {
          addVectorTo(unit);
        }
      }
    }
    vector[rowWord] ^= bit;
    for (int word = 0; word < words; word++) {
      shared[word] |= vector[word];
    }
  }

  private void addVectorTo(int unit) {
    for (int word = 0; word < words; word++) {
      units[unit + word] ^= vector[word];
    }
  }
}
