package org.cellulate.search.chip;

import java.util.Arrays;

/**
 * The cost of holes of one type that a short loop can circle. A hole that also has a cell of the
 * other type puts the loop on the boundary, where {@link ScoredChip} counts it.
 */
final class SmallHolePenalty {
  private final ScoredChip scored;
  private final DistancePenalty costs;

  /** The cost of a loop of each length round a missing X check, and round a missing Z check. */
  private final int[][] loopCost;

  /** The cells of the hole that is being measured, each as 64 * row + column. */
  private final int[] cells;

  SmallHolePenalty(ScoredChip scored, DistancePenalty costs) {
    this.scored = scored;
    this.costs = costs;
    int longest = costs.longest();
    loopCost = new int[2][longest + 5];
    Arrays.setAll(loopCost[0], length -> costs.cost(length, costs.distanceX()));
    Arrays.setAll(loopCost[1], length -> costs.cost(length, costs.distanceZ()));
    cells = new int[longest * longest + 4];
  }

  /** Returns the cost of the holes whose first cell is one of {@code counted} in {@code row}. */
  int cost(int row, long counted) {
    long above = scored.row(row - 1);
    long here = scored.row(row);
    long below = scored.row(row + 1);
    long tops = ~here & counted & here << 1 & here >>> 1 & below & above & above << 1 & above >>> 1;
    if (costs.longest() <= 6) {
      tops &= below << 1 & below >>> 1;
    }
    int cost = 0;
    for (; tops != 0; tops &= tops - 1) {
      int column = Long.numberOfTrailingZeros(tops);
      cost += loopCost[(row + column) & 1][loopRound(row, column)];
    }
    return cost;
  }

  /** Returns the length of the loop round a small hole that starts here, or else the distance. */
  private int loopRound(int firstRow, int firstColumn) {
    int none = costs.longest();
    int leastSum = firstRow + firstColumn;
    int mostSum = leastSum;
    int leastDifference = firstRow - firstColumn;
    int mostDifference = leastDifference;
    int length = 4;
    int size = 0;
    cells[size++] = 64 * firstRow + firstColumn;
    for (int next = 0; next < size; next++) {
      int row = cells[next] >> 6;
      int column = cells[next] & 63;
      leastSum = Math.min(leastSum, row + column);
      mostSum = Math.max(mostSum, row + column);
      leastDifference = Math.min(leastDifference, row - column);
      mostDifference = Math.max(mostDifference, row - column);
      length = 4 + mostSum - leastSum + mostDifference - leastDifference;
      if (length >= none || cells[next] < cells[0] || !hasChecksOnAllSides(row, column)) {
        return none;
      }
      for (int corner = 0; corner < 4; corner++) {
        int cell = cells[next] + 64 * ((corner & 2) - 1) + 2 * (corner & 1) - 1;
        if ((scored.row(cell >> 6) >>> (cell & 63) & 1) == 0 && !isListed(cell, size)) {
          cells[size++] = cell;
        }
      }
    }
    return length;
  }

  private boolean hasChecksOnAllSides(int row, int column) {
    long here = scored.row(row);
    long walled = scored.row(row - 1) & scored.row(row + 1) & here << 1 & here >>> 1;
    return (walled >>> column & 1) != 0;
  }

  private boolean isListed(int cell, int size) {
    for (int i = 0; i < size; i++) {
      if (cells[i] == cell) {
        return true;
      }
    }
    return false;
  }
}
