package org.cellulate.circuit.detectors;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;

/**
 * Finds a solution of a {@link Window} that holds one column, the <em>seed</em>. It takes in the
 * columns nearest the seed, one at a time, and eliminates until they add up to it. The work has a
 * fixed limit, so it does not grow with the window.
 *
 * <p>Rows with the fewest columns are followed first, since a solution that meets a row must leave
 * it again by one of those.
 */
final class NearestSolution {
  private static final int COLUMN_WORDS = 3;
  private static final int MOST_COLUMNS = COLUMN_WORDS * Long.SIZE;
  private static final int MOST_ROWS = 2048;

  /** A vector has a bit for each column that it is the sum of, and then one for each row. */
  private static final int WORDS = COLUMN_WORDS + MOST_ROWS / Long.SIZE;

  /** What each step from the seed costs, beside the logarithm of its choices. */
  private static final double STEP = 0.25;

  private static final double[] LOGARITHMS =
      IntStream.rangeClosed(0, MOST_COLUMNS).mapToDouble(StrictMath::log).toArray();

  private record Reached(double distance, int number, int row) implements Comparable<Reached> {
    @Override
    public int compareTo(Reached other) {
      return distance == other.distance
          ? number - other.number
          : Double.compare(distance, other.distance);
    }
  }

  private final long[][] basis;
  private final int[] pivots = new int[MOST_COLUMNS];
  private final IntList columns = new IntList();
  private final IntList rows = new IntList();
  private final PriorityQueue<Reached> frontier = new PriorityQueue<>();
  private final IntList choices = new IntList();

  private final Window window;

  /** For each row of the window, one more than its place in {@link #rows}, or 0. */
  private final int[] numbers;

  private final boolean[] isTaken;
  private int rank;
  private long work;

  NearestSolution(Window window) {
    this.window = window;
    numbers = new int[window.columnsOf.rows()];
    isTaken = new boolean[window.rowsOf.rows()];
    basis = new long[Math.min(MOST_COLUMNS, isTaken.length + 1)][WORDS];
  }

  /** Returns a solution that holds the seed, rising, or none. */
  int[] find(int seed) {
    int[] solution = search(seed);
    for (int i = 0; i < Math.min(rank + 2, basis.length); i++) {
      Arrays.fill(basis[i], 0, words(), 0);
    }
    while (!rows.isEmpty()) {
      numbers[rows.removeLast()] = 0;
    }
    while (!columns.isEmpty()) {
      isTaken[columns.removeLast()] = false;
    }
    frontier.clear();
    rank = 0;
    return solution;
  }

  /** Returns about how many of the window's ones all the searches so far have read. */
  long work() {
    return work;
  }

  /** Entry 0 of the basis is what is left of the seed, and the reduced columns follow. */
  private int[] search(int seed) {
    if (!take(seed, 0, basis[0])) {
      return BackwardWalk.NONE;
    }
    while (firstRow(basis[0]) >= 0) {
      Reached next = frontier.poll();
      if (next == null) {
        return BackwardWalk.NONE;
      }
      listChoices(next.row, seed);
      for (int i = 0; i < choices.size() && firstRow(basis[0]) >= 0; i++) {
        if (columns.size() == MOST_COLUMNS
            || !take(choices.get(i), next.distance, basis[rank + 1])) {
          return BackwardWalk.NONE;
        }
        eliminate(basis[rank + 1]);
      }
    }
    IntList solution = new IntList();
    for (int i = 0; i < columns.size(); i++) {
      if (has(basis[0], i)) {
        solution.add(columns.get(i));
      }
    }
    return IntList.sum(solution.toArray());
  }

  /** Lists a row's open columns: those that bring fewest new rows first, and then the nearest. */
  private void listChoices(int row, int seed) {
    SparseMatrix columnsOf = window.columnsOf;
    long[] keys = new long[Math.min(columnsOf.weight(row), 4 * MOST_COLUMNS)];
    int count = 0;
    for (int one = columnsOf.start(row); one < columnsOf.end(row) && count < keys.length; one++) {
      int column = columnsOf.column(one);
      if (!isTaken[column] && !window.excluded.get(column)) {
        keys[count++] =
            (long) newRows(column) << 33
                | (long) Math.abs(column - seed) << 1
                | (column > seed ? 1 : 0);
      }
    }
    Arrays.sort(keys, 0, count);
    choices.clear();
    for (int i = 0; i < count; i++) {
      int away = (int) (keys[i] >>> 1);
      choices.add((keys[i] & 1) == 0 ? seed - away : seed + away);
    }
  }

  private int newRows(int column) {
    work += window.rowsOf.weight(column);
    int count = 0;
    for (int one = window.rowsOf.start(column); one < window.rowsOf.end(column); one++) {
      count += numbers[window.rowsOf.column(one)] == 0 ? 1 : 0;
    }
    return count;
  }

  /** Writes a column as a vector, and says whether there was room for its rows. */
  private boolean take(int column, double distance, long[] vector) {
    if (rows.size() + window.rowsOf.weight(column) > MOST_ROWS) {
      return false;
    }
    flip(vector, columns.size());
    columns.add(column);
    isTaken[column] = true;
    for (int one = window.rowsOf.start(column); one < window.rowsOf.end(column); one++) {
      int row = window.rowsOf.column(one);
      if (numbers[row] == 0) {
        rows.add(row);
        numbers[row] = rows.size();
        double further = STEP + LOGARITHMS[Math.min(window.degrees[row] - 1, MOST_COLUMNS)];
        frontier.add(new Reached(distance + further, rows.size(), row));
      }
      flip(vector, MOST_COLUMNS + numbers[row] - 1);
    }
    return true;
  }

  private void eliminate(long[] vector) {
    for (int i = 1; i <= rank; i++) {
      if (has(vector, pivots[i])) {
        add(basis[i], vector);
      }
    }
    int pivot = firstRow(vector);
    if (pivot < 0) {
      Arrays.fill(vector, 0, COLUMN_WORDS, 0);
      return;
    }
    pivots[++rank] = pivot;
    if (has(basis[0], pivot)) {
      add(vector, basis[0]);
    }
  }

  private int words() {
    return COLUMN_WORDS + (rows.size() + Long.SIZE - 1) / Long.SIZE;
  }

  /** Returns the bit of a vector's first row, or -1 if it has none. */
  private int firstRow(long[] vector) {
    for (int word = COLUMN_WORDS, end = words(); word < end; word++) {
      if (vector[word] != 0) {
        return word * Long.SIZE + Long.numberOfTrailingZeros(vector[word]);
      }
    }
    return -1;
  }

  private void add(long[] vector, long[] into) {
    for (int word = 0, end = words(); word < end; word++) {
      into[word] ^= vector[word];
    }
  }

  private static boolean has(long[] vector, int bit) {
    return (vector[bit / Long.SIZE] >> bit & 1) != 0;
  }

  private static void flip(long[] vector, int bit) {
    vector[bit / Long.SIZE] ^= 1L << bit;
  }
}
