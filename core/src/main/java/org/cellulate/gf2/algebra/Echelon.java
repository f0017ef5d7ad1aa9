package org.cellulate.gf2.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Workers;

/**
 * A sparse matrix in echelon form: a list of rows, each with a pivot column that no later row has.
 *
 * <p>The lightest row goes first and pivots on its emptiest column, after Markowitz. That keeps the
 * checks of a lattice sparse in whatever order they come. Once every row left is heavy, the rest is
 * done in a {@link Span}.
 */
public final class Echelon {
  private static final int[] GONE = {};

  private final BitSet isPivot = new BitSet();
  private final IntList sparsePivots = new IntList();
  private final List<int[]> sparseRows = new ArrayList<>();

  /** Rows whose pivot is their first bit, by rising pivot. They follow the sparse rows. */
  private List<long[]> denseRows = List.of();

  /** Eliminates {@code matrix} as if its {@code ignored} columns were zero. */
  public Echelon(SparseMatrix matrix, BitSet ignored) {
    Remainder rest = new Remainder(matrix, ignored);
    int heavy = Math.max(32, matrix.columns() / 256);
    for (int row = rest.lightest(); row >= 0; row = rest.lightest()) {
      Workers.checkInterrupt();
      if (rest.rows[row].length > heavy) {
        finishDensely(rest.rows, matrix);
        break;
      }
      sparseRows.add(rest.rows[row]);
      int pivot = rest.eliminate(row);
      sparsePivots.add(pivot);
      isPivot.set(pivot);
    }
  }

  private void finishDensely(int[][] rows, SparseMatrix matrix) {
    long left = Arrays.stream(rows).filter(row -> row.length > 0).count();
    Limits.requireMemory(
        "eliminating a " + matrix, Math.min(left, matrix.columns()) / 8.0 * matrix.columns());
    Span span = new Span(matrix.columns());
    for (int[] row : rows) {
      Workers.checkInterrupt();
      if (row.length > 0) {
        span.add(Packed.of(row, Packed.words(matrix.columns())));
      }
    }
    denseRows = span.basis();
    denseRows.forEach(row -> isPivot.set(Packed.next(row, 0)));
  }

  BitSet pivots() {
    return (BitSet) isPivot.clone();
  }

  /**
   * Returns a basis of the vectors that every row overlaps evenly, each as rising columns. Each has
   * a column that no other has, so if some basis has disjoint vectors, this is that one.
   */
  public static List<int[]> kernel(SparseMatrix matrix) {
    Echelon form = new Echelon(matrix, new BitSet());
    BitSet free = form.pivots();
    free.flip(0, matrix.columns());
    int[] columns = free.stream().toArray();
    return form.solutionsWith(columns, columns.length, matrix.columns());
  }

  /** Returns, for each of the first {@code count} columns given, the solution with it alone. */
  List<int[]> solutionsWith(int[] free, int count, int columns) {
    List<int[]> vectors = new ArrayList<>();
    for (int first = 0; first < count; first += Long.SIZE) {
      int batch = Math.min(Long.SIZE, count - first);
      long[] values = new long[columns];
      for (int bit = 0; bit < batch; bit++) {
        values[free[first + bit]] = 1L << bit;
      }
      vectors.addAll(solutions(values, batch));
    }
    return vectors;
  }

  /** Solves for the first {@code count} bits of the words, and returns each as rising columns. */
  public List<int[]> solutions(long[] valueOfColumn, int count) {
    Workers.checkInterrupt();
    solve(valueOfColumn);
    List<IntList> vectors = Stream.generate(IntList::new).limit(count).toList();
    for (int column = 0; column < valueOfColumn.length; column++) {
      for (long rest = valueOfColumn[column]; rest != 0; rest &= rest - 1) {
        vectors.get(Long.numberOfTrailingZeros(rest)).add(column);
      }
    }
    return vectors.stream().map(IntList::toArray).toList();
  }

  /**
   * Fills in the pivot columns, which must be zero, so that every row sums to zero. Each bit of the
   * words is a vector of its own, so one pass solves 64.
   */
  private void solve(long[] valueOfColumn) {
    for (int i = denseRows.size() - 1; i >= 0; i--) {
      long[] row = denseRows.get(i);
      long sum = 0;
      for (int column = Packed.next(row, 0); column >= 0; column = Packed.next(row, column + 1)) {
        sum ^= valueOfColumn[column];
      }
      valueOfColumn[Packed.next(row, 0)] = sum;
    }
    for (int i = sparseRows.size() - 1; i >= 0; i--) {
      long sum = 0;
      for (int column : sparseRows.get(i)) {
        sum ^= valueOfColumn[column];
      }
      valueOfColumn[sparsePivots.get(i)] = sum;
    }
  }

  /**
   * Adds rows to 64 vectors, one to each bit of the words, until they are zero on the pivots. What
   * is left on another column is their overlap with the solution that has that column alone.
   */
  public void reduce(long[] valueOfColumn) {
    for (int i = 0; i < sparseRows.size(); i++) {
      long value = valueOfColumn[sparsePivots.get(i)];
      for (int column : sparseRows.get(i)) {
        valueOfColumn[column] ^= value;
      }
    }
    for (long[] row : denseRows) {
      long value = valueOfColumn[Packed.next(row, 0)];
      for (int column : Packed.columns(row, row.length)) {
        valueOfColumn[column] ^= value;
      }
    }
  }

  /** The rows that have no pivot yet. */
  private static final class Remainder {
    final int[][] rows;
    private final int[] columnWeights;

    /** Every row that has, or once had, each column. */
    private final IntList[] rowsOfColumn;

    /** A weight and a row in each entry. One whose row has changed since is skipped. */
    private final PriorityQueue<Long> byWeight = new PriorityQueue<>();

    Remainder(SparseMatrix matrix, BitSet ignored) {
      rows = new int[matrix.rows()][];
      columnWeights = new int[matrix.columns()];
      rowsOfColumn = new IntList[matrix.columns()];
      Arrays.setAll(rowsOfColumn, column -> new IntList(4));
      for (int row = 0; row < rows.length; row++) {
        rows[row] = GONE;
        add(row, Arrays.stream(matrix.row(row)).filter(c -> !ignored.get(c)).toArray());
      }
    }

    /** Returns the lightest row that is not zero, or -1. */
    int lightest() {
      while (!byWeight.isEmpty()) {
        long entry = byWeight.remove();
        if (rows[(int) entry].length == entry >> Integer.SIZE) {
          return (int) entry;
        }
      }
      return -1;
    }

    /** Removes a row, clears its pivot from the others, and returns the pivot. */
    int eliminate(int pivotRow) {
      int[] source = rows[pivotRow];
      rows[pivotRow] = GONE;
      int pivot = source[0];
      for (int column : source) {
        if (--columnWeights[column] < columnWeights[pivot]) {
          pivot = column;
        }
      }
      while (!rowsOfColumn[pivot].isEmpty()) {
        int row = rowsOfColumn[pivot].removeLast();
        if (Arrays.binarySearch(rows[row], pivot) >= 0) {
          add(row, source);
        }
      }
      return pivot;
    }

    private void add(int row, int[] source) {
      int[] old = rows[row];
      int[] sum = new int[old.length + source.length];
      int size = 0;
      int at = 0;
      for (int column : source) {
        while (at < old.length && old[at] < column) {
          sum[size++] = old[at++];
        }
        if (at < old.length && old[at] == column) {
          at++;
          columnWeights[column]--;
        } else {
          sum[size++] = column;
          columnWeights[column]++;
          rowsOfColumn[column].add(row);
        }
      }
      System.arraycopy(old, at, sum, size, old.length - at);
      size += old.length - at;
      rows[row] = Arrays.copyOf(sum, size);
      if (size > 0) {
        byWeight.add((long) size << Integer.SIZE | row);
      }
    }
  }
}
