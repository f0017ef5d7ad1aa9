package org.cellulate.code.homology;

import java.math.BigInteger;
import java.util.Arrays;

/** A growing array of counts of any size, which stay in a {@code long} for as long as they fit. */
final class PathCounts {
  private static final long HUGE = -1;

  private long[] small = new long[64];
  private BigInteger[] huge = new BigInteger[64];

  /** Sets a count. The index is at most one more than any before. */
  void reset(int index, long count) {
    if (index == small.length) {
      small = Arrays.copyOf(small, 2 * index);
      huge = Arrays.copyOf(huge, 2 * index);
    }
    small[index] = count;
  }

  /** Adds the count at {@code source} to the one at {@code index}. */
  void add(int index, int source) {
    long sum = small[index] + small[source];
    if ((small[index] | small[source] | sum) >= 0) {
      small[index] = sum;
    } else {
      huge[index] = small[index] == 0 ? huge[source] : get(index).add(get(source));
      small[index] = HUGE;
    }
  }

  BigInteger get(int index) {
    return small[index] == HUGE ? huge[index] : BigInteger.valueOf(small[index]);
  }
}
