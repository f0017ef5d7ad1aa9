package org.cellulate.search.chip;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Joins the top of one chip to the bottom of another, or of itself, where their rows agree best.
 * The ends of a long chip are where it wastes qubits, and are slow to anneal. A join gives a chip
 * two good ends, or more repeats between the same two.
 *
 * @param cells the joined chip, which may have short logicals near the seam
 * @param seam its first row that comes from the second chip
 */
record JoinedChip(long[] cells, int seam) {
  /** Makes a chip with at most about {@code mostChecks}. */
  static JoinedChip of(
      ChipGoal goal, long[] top, long[] bottom, int mostChecks, SplittableRandom random) {
    int rows = top.length;
    // A shift by an odd number of cells swaps X and Z.
    boolean maySwap = goal.distanceX() == goal.distanceZ();
    int first = CellSets.firstRow(top);
    int length = CellSets.lastRow(top) + 1 - first;
    int seam = first + length / 4 + random.nextInt(length / 2 + 1);
    int checks = CellSets.count(CellSets.rows(rows, row -> row < seam ? top[row] : 0));
    int wanted = random.nextInt(mostChecks * 4 / 5, mostChecks + 1);
    double least = Double.POSITIVE_INFINITY;
    int bestDown = 0;
    int bestRight = 0;
    for (int from = rows - 1; from >= 0; from--) {
      checks += Long.bitCount(bottom[from]);
      int down = seam - from;
      for (int right = -Long.SIZE / 2; right < Long.SIZE / 2 && checks <= mostChecks; right++) {
        boolean isSame = down == 0 && right == 0 && Arrays.equals(top, bottom);
        if (!isSame && (maySwap || ((down + right) & 1) == 0)) {
          double cost = (double) Math.abs(checks - wanted) / goal.patchQubits();
          for (int row = seam - goal.largerDistance() / 2;
              row <= seam + goal.largerDistance() / 2;
              row++) {
            cost += Long.bitCount(CellSets.row(top, row) ^ moved(bottom, row, down, right));
          }
          if (cost < least) {
            least = cost;
            bestDown = down;
            bestRight = right;
          }
        }
      }
    }
    int down = bestDown;
    int right = bestRight;
    return new JoinedChip(
        CellSets.rows(rows, row -> row < seam ? top[row] : moved(bottom, row, down, right)), seam);
  }

  private static long moved(long[] cells, int row, int down, int right) {
    long word = CellSets.row(cells, row - down);
    return right >= 0 ? word << right : word >>> -right;
  }
}
