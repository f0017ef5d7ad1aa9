package org.cellulate.operate.planar;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.cellulate.code.Basis;

/** Finds seams in one direction that lengthen many short strings, and add few qubits. */
final class SeamFinder {
  /** What a cell that is on costs, where a string that lacks one qubit is worth 1. */
  private static final double CELL_COST = 0.01;

  private static final double BEND_COST = 0.004;

  private final boolean addsRows;
  private final int width;
  private final int length;
  private final int breadth;

  /** By {@code along * breadth + across}: what it costs to pass there. */
  private final double[] costs;

  /** Likewise, whether a seam may move between there and one further along and one further on. */
  private final boolean[] mayBend;

  SeamFinder(StretchedChip layout, boolean addsRows) {
    CellGrid grid = layout.chip();
    this.addsRows = addsRows;
    width = grid.width;
    length = addsRows ? width : grid.height();
    breadth = grid.size() / length;
    costs = new double[length * breadth];
    mayBend = new boolean[costs.length];
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    CellGrid patches = layout.patchesAlone();
    CellGrid all = layout.everything();
    for (int along = 0; along < length; along++) {
      for (int across = CellGrid.MARGIN; across <= breadth - CellGrid.MARGIN; across++) {
        int above = Seam.cell(width, addsRows, along, across - 1);
        int below = Seam.cell(width, addsRows, along, across);
        int beyond = Seam.cell(width, addsRows, Math.min(along + 1, length - 1), across);
        // A patch keeps its size.
        if (!patches.hasQubit(below) && !patches.hasQubit(beyond)) {
          costs[along * breadth + across] = all.on[above] || all.on[below] ? CELL_COST : 0;
        }
        mayBend[along * breadth + across] =
            along + 1 < length
                && isUniform(grid, above)
                && isUniform(patches, above)
                && isUniform(all, above);
      }
    }
  }

  /** Says whether a block, two cells along and three across, is all on or all off. */
  private boolean isUniform(CellGrid grid, int first) {
    for (int i = 1; i < 6; i++) {
      if (grid.on[first + Seam.cell(width, addsRows, i & 1, i >> 1)] != grid.on[first]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the best seam when the strings have random weights. */
  Seam find(List<ShortString> strings, SplittableRandom random) {
    double[] totals = costs.clone();
    for (ShortString string : strings) {
      subtractGain(totals, string, string.weight() * -Math.log(1 - random.nextDouble()));
    }
    byte[] steps = new byte[totals.length];
    for (int at = breadth; at < totals.length; at++) {
      if (totals[at] < Double.POSITIVE_INFINITY) {
        int before = at - breadth;
        double best = totals[before];
        for (int step = -1; step <= 1; step += 2) {
          if (mayBend[Math.min(before, before + step)]
              && totals[before + step] + BEND_COST < best) {
            best = totals[before + step] + BEND_COST;
            steps[at] = (byte) step;
          }
        }
        totals[at] += best + BEND_COST * random.nextDouble();
      }
    }
    int at = totals.length - breadth;
    for (int end = at; end < totals.length; end++) {
      at = totals[end] < totals[at] ? end : at;
    }
    int[] lower = new int[length];
    for (int along = length - 1; along >= 0; along--) {
      lower[along] = at % breadth;
      at += steps[at] - breadth;
    }
    return new Seam(addsRows, lower, random.nextBoolean() ? Basis.X : Basis.Z);
  }

  /** A seam lengthens a string if it passes between the ends, and they lie mostly across it. */
  private void subtractGain(double[] totals, ShortString string, double gain) {
    int along = (along(string.from()) + along(string.to())) / 2;
    int first = Math.min(across(string.from()), across(string.to()));
    int last = Math.max(across(string.from()), across(string.to()));
    boolean isAcross = last - first >= Math.abs(along(string.from()) - along(string.to()));
    for (int across = Math.min(first + 1, last); across <= Math.max(first + 1, last); across++) {
      totals[along * breadth + across] -= isAcross ? gain : gain / 8;
    }
  }

  private int along(int cell) {
    return addsRows ? cell % width : cell / width;
  }

  private int across(int cell) {
    return addsRows ? cell / width : cell % width;
  }
}
