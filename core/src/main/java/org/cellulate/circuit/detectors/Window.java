package org.cellulate.circuit.detectors;

import java.util.Arrays;
import java.util.BitSet;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;

/**
 * The linear equations of the certain parities that lie wholly within some layers. A column is a
 * result. A row lists the results that one error flips, of which a parity must hold an even number:
 * first each gauge, and then each error at the window's start.
 */
final class Window {
  /** The result that is column 0. */
  final int firstResult;

  final SparseMatrix columnsOf;
  final SparseMatrix rowsOf;

  /** The columns that are in no solution, since some row has no other column left. */
  final BitSet excluded = new BitSet();

  /** Those of them that gauges alone exclude, and so a longer window would too. */
  final BitSet random;

  /** For each row, how many of its columns are not excluded. */
  final int[] degrees;

  /** The columns that are about to be excluded. */
  private final IntList waiting = new IntList();

  /** Takes the layers from {@code firstLayer} up to and with {@code lastLayer}. */
  Window(Operations operations, BackwardWalk walk, int firstLayer, int lastLayer) {
    firstResult = operations.firstResult(firstLayer);
    SparseMatrix.Builder rows =
        SparseMatrix.builder(operations.firstResult(lastLayer + 1) - firstResult);
    int[] gauges = {0};
    int from = operations.cutBefore(firstLayer);
    int to = operations.cutBefore(lastLayer + 1);
    walk.walk(
        from,
        to,
        new BackwardWalk.Visitor() {
          @Override
          public int[] holding(int result) {
            return new int[] {result - firstResult};
          }

          @Override
          public void gauge(int[] flipped) {
            if (flipped.length > 0) {
              rows.addRow(flipped);
              gauges[0]++;
            }
          }
        });
    walk.finish(from, to, rows::addRow);
    columnsOf = rows.build();
    rowsOf = columnsOf.transpose();
    degrees = new int[columnsOf.rows()];
    Arrays.setAll(degrees, columnsOf::weight);
    excludeLonely(gauges[0]);
    random = (BitSet) excluded.clone();
    excludeLonely(degrees.length);
  }

  /** Keeps some columns out of all solutions from now on, and with them those that need them. */
  void exclude(int from, int to) {
    for (int column = from; column < to; column++) {
      waiting.add(column);
    }
    excludeWaiting(degrees.length);
  }

  /** Excludes each column that is alone in one of the first so many rows, until none is. */
  private void excludeLonely(int rows) {
    for (int row = 0; row < rows; row++) {
      listIfLonely(row);
    }
    excludeWaiting(rows);
  }

  private void listIfLonely(int row) {
    for (int one = columnsOf.start(row); degrees[row] == 1 && one < columnsOf.end(row); one++) {
      waiting.add(columnsOf.column(one));
    }
  }

  private void excludeWaiting(int rows) {
    while (!waiting.isEmpty()) {
      int column = waiting.removeLast();
      if (!excluded.get(column)) {
        excluded.set(column);
        for (int one = rowsOf.start(column); one < rowsOf.end(column); one++) {
          int row = rowsOf.column(one);
          degrees[row]--;
          if (row < rows) {
            listIfLonely(row);
          }
        }
      }
    }
  }
}
