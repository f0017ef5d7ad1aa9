package org.cellulate.internal.support;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** A growing array of {@code int}, without boxing. */
public final class IntList {
  private static final int[] NONE = {};

  private int[] values;
  private int size;

  public IntList() {
    this(16);
  }

  public IntList(int capacity) {
    values = new int[Math.max(capacity, 2)];
  }

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + (size >> 1));
    }
    values[size++] = value;
  }

  public void addAll(IntList others) {
    for (int i = 0; i < others.size; i++) {
      add(others.values[i]);
    }
  }

  public int get(int index) {
    return values[index];
  }

  public void set(int index, int value) {
    values[index] = value;
  }

  public int removeLast() {
    return values[--size];
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  /** Drops the values from index {@code from} on that are not {@code wanted}. */
  public void retain(int from, IntPredicate wanted) {
    int kept = from;
    for (int i = from; i < size; i++) {
      values[kept] = values[i];
      kept += wanted.test(values[i]) ? 1 : 0;
    }
    size = kept;
  }

  /** Sorts the values from index {@code from} on, and drops equal ones in pairs: a sum mod 2. */
  public void cancelPairs(int from) {
    int rising = from + 1;
    while (rising < size && values[rising - 1] < values[rising]) {
      rising++;
    }
    if (rising >= size) {
      return;
    }
    Arrays.sort(values, from, size);
    int kept = from;
    for (int i = from; i < size; i++) {
      if (kept > from && values[kept - 1] == values[i]) {
        kept--;
      } else {
        values[kept++] = values[i];
      }
    }
    size = kept;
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

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
