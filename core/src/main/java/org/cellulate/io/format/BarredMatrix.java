package org.cellulate.io.format;

import org.cellulate.gf2.SparseMatrix;

/**
 * A matrix as its file has it.
 *
 * @param halved whether the file parts every row down the middle, as the bar in [X|Z] does
 */
record BarredMatrix(SparseMatrix matrix, boolean halved) {
  static BarredMatrix plain(SparseMatrix matrix) {
    return new BarredMatrix(matrix, false);
  }
}
