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
    exclude(gauges[0]);
    random = (BitSet) excluded.clone();
    exclude(degrees.length);
  }

  /** Excludes each column that is alone in one of the first so many rows, until none is. */
  private void exclude(int rows) {
    IntList lonely = new IntList();
    for (int row = 0; row < rows; row++) {
      if (degrees[row] == 1) {
        lonely.add(row);
      }
    }
    while (!lonely.isEmpty()) {
      int row = lonely.removeLast();
      for (int one = columnsOf.start(row); one < columnsOf.end(row); one++) {
        int column = columnsOf.column(one);
        if (!excluded.get(column)) {
          excluded.set(column);
          for (int other = rowsOf.start(column); other < rowsOf.end(column); other++) {
            if (--degrees[rowsOf.column(other)] == 1 && rowsOf.column(other) < rows) {
              lonely.add(rowsOf.column(other));
            }
          }
        }
      }
    }
  }
}
