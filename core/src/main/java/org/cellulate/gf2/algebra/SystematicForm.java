package org.cellulate.gf2.algebra;

import java.util.Arrays;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Takes the columns of a check matrix one at a time. Those that are independent of the earlier ones
 * are pivots, and each other one sums with some pivots to a vector that no check sees. Over random
 * orders this is the method of random information sets: a light vector soon has just one or two
 * columns that are not pivots.
 *
 * <p>A vector is kept as a bit for each pivot, so its size does not grow with the columns.
 */
public final class SystematicForm {
  /** A column that is no pivot, and the words of the pivots and the tag of its vector. */
  public static final class Dependency {
    private final int column;
    private final long[] sum;

    private Dependency(int column, long[] sum) {
      this.column = column;
      this.sum = sum;
    }
  }

  private final SparseMatrix checksOfColumn;
  private final Metric metric;
  private final Span span;

  /**
   * A sum is its syndrome, then from this word on its pivots, and last the two words of its tag.
   */
  private final int firstPivotWord;

  private final long[] sum;

  /** The pivots on one qubit share a slot, so that the metric weighs them together. */
  private final IntList qubitOfSlot = new IntList();

  /** The columns of a qubit must then be added one after the other. */
  public SystematicForm(SparseMatrix checksOfColumn, Metric metric) {
    this.checksOfColumn = checksOfColumn;
    this.metric = metric;
    int checks = checksOfColumn.columns();
    span = new Span(checks);
    firstPivotWord = Packed.words(checks);
    int pivotBits = Math.min(checksOfColumn.rows(), checks * metric.columnsPerQubit());
    sum = new long[firstPivotWord + Packed.words(pivotBits) + 2];
  }

  /** Adds a column with a tag of two words, and returns its vector unless it becomes a pivot. */
  public @Nullable Dependency add(int column, long lowTag, long highTag) {
    Arrays.fill(sum, 0);
    for (int one = checksOfColumn.start(column); one < checksOfColumn.end(column); one++) {
      Packed.flip(sum, checksOfColumn.column(one));
    }
    sum[sum.length - 2] = lowTag;
    sum[sum.length - 1] = highTag;
    if (span.reduce(sum) < 0) {
      return new Dependency(column, Arrays.copyOfRange(sum, firstPivotWord, sum.length));
    }
    int qubit = metric.qubit(column);
    if (qubitOfSlot.isEmpty() || qubitOfSlot.get(qubitOfSlot.size() - 1) != qubit) {
      qubitOfSlot.add(qubit);
    }
    int each = metric.columnsPerQubit();
    Packed.flip(sum, firstPivotWord * Long.SIZE + (qubitOfSlot.size() - 1) * each + column % each);
    span.add(sum.clone());
    return null;
  }

  /** Says whether the tags of a vector's columns sum to anything but zero. */
  public static boolean isTagged(Dependency vector) {
    return (vector.sum[vector.sum.length - 2] | vector.sum[vector.sum.length - 1]) != 0;
  }

  /** Says the same of the sum of two vectors. */
  public static boolean isTagged(Dependency first, Dependency second) {
    int low = first.sum.length - 2;
    return first.sum[low] != second.sum[low] || first.sum[low + 1] != second.sum[low + 1];
  }

  /** Returns the weight of a vector, or one more if its own qubit has one of its pivots too. */
  public int weight(Dependency vector) {
    return 1 + metric.weight(vector.sum, vector.sum.length - 2);
  }

  /** Does the same for the sum of two vectors. */
  public int weight(Dependency first, Dependency second) {
    int weight = metric.qubit(first.column) == metric.qubit(second.column) ? 1 : 2;
    for (int i = 0; i < first.sum.length - 2; i++) {
      weight += metric.weight(first.sum[i] ^ second.sum[i]);
    }
    return weight;
  }

  /** Returns the columns of the sum of some vectors, rising. */
  public int[] columns(Dependency... vectors) {
    IntList columns = new IntList();
    int each = metric.columnsPerQubit();
    for (Dependency vector : vectors) {
      columns.add(vector.column);
      for (int bit : Packed.columns(vector.sum, vector.sum.length - 2)) {
        columns.add(qubitOfSlot.get(bit / each) * each + bit % each);
      }
    }
    columns.cancelPairs(0);
    return columns.toArray();
  }
}
