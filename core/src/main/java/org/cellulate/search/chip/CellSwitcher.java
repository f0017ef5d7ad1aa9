package org.cellulate.search.chip;

/** Makes a random move: it switches one or two nearby cells, each with its orbit. */
final class CellSwitcher {
  /** The second cell of a move, as 64 * rows + columns from the first. Zero is no second cell. */
  private static final int[] PARTNERS = {
    0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 64, 64, 64, 64, 63, 63, 63, 65, 65, 65, 2, 2, 128, 128, 62,
    66, 127, 129, 126, 130
  };

  private final MoveSet moves;

  // The rows that the last move changed.
  int firstRow;
  int lastRow;

  CellSwitcher(MoveSet moves) {
    this.moves = moves;
  }

  /** Switches the cells that some random bits choose, unless they are far out or fixed. */
  boolean flip(ScoredChip scored, long bits) {
    int cell = moves.sites[(int) (((bits >>> 32) * moves.sites.length) >>> 32)];
    int partner = cell + PARTNERS[(int) bits & (PARTNERS.length - 1)];
    int row = cell >> 6;
    long near = scored.row(row - 1) | scored.row(row) | scored.row(row + 1);
    if ((Long.rotateRight(near, cell - 1) & 7) == 0
        || !CellSets.has(moves.free, partner >> 6, partner & 63)) {
      return false;
    }
    firstRow = row;
    lastRow = row;
    flipOrbit(scored, cell);
    if (partner != cell) {
      flipOrbit(scored, partner);
    }
    return true;
  }

  /** Makes and scores a move, unless it would change k or make a short logical. */
  boolean flipSoundly(ScoredChip scored, long bits, int mostQubits) {
    int logicals = scored.logicals();
    if (!flip(scored, bits)) {
      return false;
    }
    scored.recount(firstRow, lastRow);
    boolean isSound =
        scored.logicals() == logicals
            && scored.qubits() <= mostQubits
            && scored.isSolid(firstRow, lastRow)
            && scored.rescore(firstRow, lastRow, 0)
            && scored.penalty() == 0;
    if (!isSound) {
      scored.undo();
    }
    return isSound;
  }

  private void flipOrbit(ScoredChip scored, int first) {
    int cell = first;
    do {
      scored.flip(cell >> 6, 1L << cell);
      firstRow = Math.min(firstRow, cell >> 6);
      lastRow = Math.max(lastRow, cell >> 6);
      cell = moves.image[cell];
    } while (cell != first);
  }
}
