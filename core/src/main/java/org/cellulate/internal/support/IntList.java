package org.cellulate.internal.support;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** HPPC's list of {@code int}, with sums modulo 2. */
public final class IntList extends IntArrayList {
  private static final int[] NONE = {};

  public IntList() {
    super(16);
  }

  public IntList(int capacity) {
    super(capacity);
  }

  /** Copies in one step, where HPPC would iterate. */
  public void addAll(IntList others) {
    add(others.buffer, 0, others.elementsCount);
  }

  /** Leaves the old values, which HPPC would overwrite. */
  @Override
  public void clear() {
    elementsCount = 0;
  }

  /** Drops the values from index {@code from} on that are not {@code wanted}. */
  public void retain(int from, IntPredicate wanted) {
    int kept = from;
    for (int i = from; i < elementsCount; i++) {
      buffer[kept] = buffer[i];
      kept += wanted.test(buffer[i]) ? 1 : 0;
    }
    elementsCount = kept;
  }

  /** Sorts the values from index {@code from} on, and drops equal ones in pairs: a sum mod 2. */
  public void cancelPairs(int from) {
    int rising = from + 1;
    while (rising < elementsCount && buffer[rising - 1] < buffer[rising]) {
      rising++;
    }
    if (rising >= elementsCount) {
      return;
    }
    Arrays.sort(buffer, from, elementsCount);
    int kept = from;
    for (int i = from; i < elementsCount; i++) {
      if (kept > from && buffer[kept - 1] == buffer[i]) {
        kept--;
      } else {
        buffer[kept++] = buffer[i];
      }
    }
    elementsCount = kept;
  }

  /** Returns the values that occur an odd number of times in all the terms, rising. */
  public static int[] sum(int[]... terms) {
    IntList sum = new IntList();
    for (int[] term : terms) {
      for (int value : term) {
        sum.add(value);
      }
    }
    sum.cancelPairs(0);
    return sum.toArray();
  }

  /** Returns the numbers that are in just one of two rising lists. It may be one of those. */
  public static int[] sumOfRising(int[] a, int[] b) {
    if (a.length == 0 || b.length == 0) {
      return a.length == 0 ? b : a;
    }
    int[] sum = new int[a.length + b.length];
    int size = 0;
    int i = 0;
    int j = 0;
    while (i < a.length && j < b.length) {
      int first = a[i];
      int second = b[j];
      sum[size] = Math.min(first, second);
      size += first != second ? 1 : 0;
      i += first <= second ? 1 : 0;
      j += second <= first ? 1 : 0;
    }
    System.arraycopy(a, i, sum, size, a.length - i);
    size += a.length - i;
    System.arraycopy(b, j, sum, size, b.length - j);
    size += b.length - j;
    return size == sum.length ? sum : size == 0 ? NONE : Arrays.copyOf(sum, size);
  }
}
