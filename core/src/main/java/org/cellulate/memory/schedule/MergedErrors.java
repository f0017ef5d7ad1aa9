package org.cellulate.memory.schedule;

import java.util.Arrays;
import org.cellulate.code.Basis;

/**
 * Independent errors, each a pair of symptoms: that of its X part and that of its Z part. Errors
 * with the same pair merge into one, which happens when an odd number of them do.
 */
final class MergedErrors {
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private long[] pairs = new long[16];
  private double[] probabilities = new double[16];

  /** An open-addressed table of each error's number plus one. */
  private int[] slots = new int[32];

  private int count;

  void add(int xPart, int zPart, double p) {
    long pair = (long) xPart << Integer.SIZE | zPart;
    if (p == 0 || pair == 0) {
      return;
    }
    if (count == pairs.length) {
      grow();
    }
    int slot = find(pair);
    if (slots[slot] == 0) {
      pairs[count] = pair;
      slots[slot] = ++count;
    }
    double before = probabilities[slots[slot] - 1];
    probabilities[slots[slot] - 1] = before * (1 - p) + p * (1 - before);
  }

  private int find(long pair) {
    int mask = slots.length - 1;
    int slot = (int) ((pair * GOLDEN_RATIO) >>> Long.numberOfLeadingZeros(mask));
    while (slots[slot] != 0 && pairs[slots[slot] - 1] != pair) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    pairs = Arrays.copyOf(pairs, 2 * count);
    probabilities = Arrays.copyOf(probabilities, 2 * count);
    slots = new int[4 * count];
    for (int error = 0; error < count; error++) {
      slots[find(pairs[error])] = error + 1;
    }
  }

  int count() {
    return count;
  }

  int part(int error, Basis type) {
    return (int) (type == Basis.X ? pairs[error] >> Integer.SIZE : pairs[error]);
  }

  double probability(int error) {
    return probabilities[error];
  }
}
