package org.cellulate.gf2;

import java.util.Arrays;
import java.util.Objects;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Words;
import org.jspecify.annotations.Nullable;

/**
 * An immutable matrix over GF(2) that stores only its ones, in compressed sparse rows.
 *
 * <p>The ones are numbered row by row, by rising column. To visit a row without copying it:
 *
 * <pre>{@code
 * for (int one = matrix.start(row); one < matrix.end(row); one++) use(matrix.column(one));
 * }</pre>
 */
public final class SparseMatrix {
  private final int columns;
  private final int[] starts;
  private final int[] ones;

  private SparseMatrix(int columns, int[] starts, int[] ones) {
    this.columns = columns;
    this.starts = starts;
    this.ones = ones;
  }

  /** Returns the matrix whose rows list their ones' columns. A column listed twice cancels. */
  public static SparseMatrix of(int columns, int[]... rows) {
    Builder builder = builder(columns);
    for (int[] row : rows) {
      builder.addRow(row);
    }
    return builder.build();
  }

  /** Starts a matrix with the given number of columns. */
  public static Builder builder(int columns) {
    return new Builder(columns);
  }

  /** Returns the number of rows. */
  public int rows() {
    return starts.length - 1;
  }

  /** Returns the number of columns. */
  public int columns() {
    return columns;
  }

  /** Returns the number of ones in the whole matrix. */
  public int ones() {
    return ones.length;
  }

  /** Returns the number of the first one in {@code row}. */
  public int start(int row) {
    return starts[row];
  }

  /** Returns the number after the last one in {@code row}. */
  public int end(int row) {
    return starts[row + 1];
  }

  /** Returns the column of the one with the given number. */
  public int column(int one) {
    return ones[one];
  }

  /** Returns how many ones {@code row} has. */
  public int weight(int row) {
    return end(row) - start(row);
  }

  /** Returns the columns of the ones in {@code row}, rising, in a new array. */
  public int[] row(int row) {
    return Arrays.copyOfRange(ones, start(row), end(row));
  }

  /** Returns the transpose, in linear time. */
  public SparseMatrix transpose() {
    int[] columnStarts = new int[columns + 1];
    for (int column : ones) {
      columnStarts[column]++;
    }
    for (int column = 0; column < columns; column++) {
      columnStarts[column + 1] += columnStarts[column];
    }
    int[] rowOfOne = new int[ones.length];
    for (int row = rows() - 1; row >= 0; row--) {
      for (int one = start(row); one < end(row); one++) {
        rowOfOne[--columnStarts[ones[one]]] = row;
      }
    }
    return new SparseMatrix(rows(), columnStarts, rowOfOne);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SparseMatrix that
        && columns == that.columns
        && Arrays.equals(starts, that.starts)
        && Arrays.equals(ones, that.ones);
  }

  @Override
  public int hashCode() {
    return Objects.hash(columns, Arrays.hashCode(starts), Arrays.hashCode(ones));
  }

  @Override
  public String toString() {
    return rows() + " x " + columns + " matrix with " + Words.count(ones(), "one");
  }

  /** Collects a matrix row by row. A column that is added twice to a row cancels. */
  public static final class Builder {
    private int columns;
    private final IntList starts = new IntList();
    private final IntList ones = new IntList();

    private Builder(int columns) {
      if (columns < 0) {
        throw new BadInputException("a matrix cannot have " + columns + " columns.");
      }
      this.columns = columns;
      starts.add(0);
    }

    /** Gives the matrix at least so many columns, for when their number is not known at first. */
    public Builder widen(int atLeast) {
      columns = Math.max(columns, atLeast);
      return this;
    }

    /** Adds a one to the current row, or refuses a column that is out of range. */
    public Builder add(int column) {
      if (column < 0 || column >= columns) {
        throw new BadInputException(
            "row %s has index %s, but indices run from 0 to %s."
                .formatted(starts.size() - 1, column, columns - 1));
      }
      ones.add(column);
      return this;
    }

    /** Ends the current row, which may be empty. */
    public Builder endRow() {
      ones.cancelPairs(starts.get(starts.size() - 1));
      starts.add(ones.size());
      return this;
    }

    /** Adds ones to the current row and ends it. */
    public Builder addRow(int... row) {
      for (int column : row) {
        add(column);
      }
      return endRow();
    }

    /** Returns the matrix. The last row must have been ended. */
    public SparseMatrix build() {
      if (starts.get(starts.size() - 1) != ones.size()) {
        throw new IllegalStateException("the last row was not ended");
      }
      return new SparseMatrix(columns, starts.toArray(), ones.toArray());
    }
  }
}
