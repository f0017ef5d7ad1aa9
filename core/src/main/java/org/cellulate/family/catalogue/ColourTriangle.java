package org.cellulate.family.catalogue;

import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.gf2.SparseMatrix;

/**
 * The colour code on a triangle of the honeycomb. The points of a triangular lattice fall into
 * three classes: one holds the centres of the faces, and the other two the qubits.
 */
final class ColourTriangle {
  /** The six neighbours of a point, as steps in row and in place along the row. */
  private static final int[][] STEPS = {{-1, -1}, {-1, 0}, {0, -1}, {0, 1}, {1, 0}, {1, 1}};

  private ColourTriangle() {}

  static Design<CssCode> build(Arguments arguments) {
    int distance = arguments.number(0);
    if (distance % 2 == 0) {
      throw arguments.refuse("d must be odd, since a triangle has no even distance");
    }
    arguments.requireQubits((3.0 * distance * distance + 1) / 4);
    int rows = 3 * (distance - 1) / 2 + 1;
    int[][] qubitAt = new int[rows][];
    double[] coordinates = new double[(3 * distance * distance + 1) / 2];
    int n = 0;
    for (int row = 0; row < rows; row++) {
      qubitAt[row] = new int[row + 1];
      for (int place = 0; place <= row; place++) {
        if (!isFace(row, place)) {
          coordinates[2 * n] = place + (rows - 1 - row) / 2.0;
          coordinates[2 * n + 1] = row * Math.sqrt(3) / 2;
          qubitAt[row][place] = n++;
        }
      }
    }
    SparseMatrix faces = faces(qubitAt, n);
    return Design.of(arguments.name(), CssCode.of(faces, faces)).withQubitCoordinates(coordinates);
  }

  private static boolean isFace(int row, int place) {
    return (row + place) % 3 == 2;
  }

  private static SparseMatrix faces(int[][] qubitAt, int n) {
    SparseMatrix.Builder faces = SparseMatrix.builder(n);
    for (int row = 0; row < qubitAt.length; row++) {
      for (int place = 0; place <= row; place++) {
        if (isFace(row, place)) {
          for (int[] step : STEPS) {
            int nextRow = row + step[0];
            int nextPlace = place + step[1];
            if (nextRow < qubitAt.length && nextPlace >= 0 && nextPlace <= nextRow) {
              faces.add(qubitAt[nextRow][nextPlace]);
            }
          }
          faces.endRow();
        }
      }
    }
    return faces.build();
  }
}
