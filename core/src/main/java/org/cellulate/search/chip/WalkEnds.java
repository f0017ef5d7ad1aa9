package org.cellulate.search.chip;

import java.util.Arrays;

/** Walks of one length, with the weights summed of those that share an end and a signature. */
final class WalkEnds {
  /** Each cell's latest entry plus one, and for each entry the one before it likewise. */
  private final int[] latest;

  private int[] earlier = new int[64];
  private int[] cells = new int[64];
  private long[] signatures = new long[64];
  private double[] sums = new double[64];
  private int size;

  WalkEnds(int cells) {
    latest = new int[cells];
  }

  void clear() {
    while (size > 0) {
      latest[cells[--size]] = 0;
    }
  }

  void add(int cell, long signature, double weight) {
    for (int entry = latest[cell] - 1; entry >= 0; entry = earlier[entry] - 1) {
      if (signatures[entry] == signature) {
        sums[entry] += weight;
        return;
      }
    }
    if (size == cells.length) {
      earlier = Arrays.copyOf(earlier, 2 * size);
      cells = Arrays.copyOf(cells, 2 * size);
      signatures = Arrays.copyOf(signatures, 2 * size);
      sums = Arrays.copyOf(sums, 2 * size);
    }
    earlier[size] = latest[cell];
    cells[size] = cell;
    signatures[size] = signature;
    sums[size] = weight;
    latest[cell] = ++size;
  }

  /** Returns the weight of the walks that end in a cell with any other signature. */
  double sumUnlike(int cell, long signature) {
    double sum = 0;
    for (int entry = latest[cell] - 1; entry >= 0; entry = earlier[entry] - 1) {
      sum += signatures[entry] == signature ? 0 : sums[entry];
    }
    return sum;
  }

  int size() {
    return size;
  }

  int cell(int entry) {
    return cells[entry];
  }

  long signature(int entry) {
    return signatures[entry];
  }

  double sum(int entry) {
    return sums[entry];
  }
}
