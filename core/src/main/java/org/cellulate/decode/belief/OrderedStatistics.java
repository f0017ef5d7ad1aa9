package org.cellulate.decode.belief;

import java.util.Arrays;
import org.cellulate.internal.support.IntList;

/**
 * Makes a correction lighter by ordered statistics decoding (OSD; Roffe et al., arXiv:2005.07016),
 * on one of the {@link OsdBlocks} at a time.
 *
 * <p>The correction and the likeliest other variables form a basis, the <em>information set</em>.
 * Each remaining variable closes one cycle with it: a set that fires no detector. If toggling that
 * cycle saves weight, it is toggled, as in OSD of order one. Unlike there, the variable then
 * replaces one that left the correction. The basis so follows the correction downhill, and reaches
 * what a fixed one would need a higher order for. In a block of r detectors, a round costs about r
 * / 64 operations for each edge.
 */
final class OrderedStatistics {
  /** A smaller saving may be rounding, which could go round for ever. */
  static final double LEAST_SAVING = 1e-6;

  private static final int MAX_ROUNDS = 8;

  private final Priors priors;
  private final ActiveColumns active;
  private final OsdBlocks blocks;
  private final DenseBasis dense = new DenseBasis();

  /** For each row, its variable in the basis and that variable's weight. */
  private final int[] basis;

  private final double[] rowWeights;

  /** A bit for each row whose variable is in the hard decision. */
  private final long[] decidedRows;

  /** The block's variables that are not in the basis. */
  private final IntList outside = new IntList();

  OrderedStatistics(Priors priors, ActiveColumns active) {
    this.priors = priors;

    this.active = active;
    blocks = new OsdBlocks(priors.matrix, active);
    int rows = Math.min(priors.matrix.detectors(), OsdBlocks.MAX_ROWS);
    basis = new int[rows];
    rowWeights = new double[rows];
    decidedRows = new long[rows / Long.SIZE + 1];
  }

  /** Lightens the hard decision, and leaves the detectors that it fires as they are. */
  void improve(int attempt) {
    blocks.start(attempt);
    while (blocks.next()) {
      chooseBasis();
      boolean saved = true;
      for (int round = 0; saved && round < MAX_ROUNDS; round++) {
        saved = false;
        for (int i = 0; i < outside.size(); i++) {
          load(outside.get(i));
          if (saving(outside.get(i)) > LEAST_SAVING) {
            outside.set(i, toggleCycle(outside.get(i)));
            saved = true;
          }
        }
      }
    }
  }

  private void chooseBasis() {
    dense.clear(blocks.detectors.size());
    Arrays.fill(decidedRows, 0);
    outside.clear();
    for (int i = 0; i < blocks.members.size(); i++) {
      int variable = blocks.members.get(i);
      load(variable);
      int row = dense.emptyRow();
      if (row >= 0) {
        enter(variable, row);
      } else {
        outside.add(variable);
      }
    }
  }

  private void load(int variable) {
    int[] starts = active.starts;
    dense.load(active.edgeDetectors, starts[variable], starts[variable + 1], blocks.rowOf);
  }

  private void enter(int variable, int row) {
    dense.pivot(row);
    basis[row] = variable;
    rowWeights[row] = priors.weights[active.columns[variable]];
    decidedRows[row / Long.SIZE] &= ~(1L << row);
    decidedRows[row / Long.SIZE] |= active.decided[variable] ? 1L << row : 0;
  }

  /** Returns the weight that the loaded variable's cycle saves, if that is positive. */
  private double saving(int variable) {
    double own = priors.weights[active.columns[variable]];
    double saving = active.decided[variable] ? own : -own;
    for (int word = 0; word < dense.words(); word++) {
      saving += weightOf(word, dense.vector[word] & decidedRows[word]);
    }
    for (int word = 0; word < dense.words() && saving > 0; word++) {
      saving -= weightOf(word, dense.vector[word] & ~decidedRows[word]);
    }
    return saving;
  }

  private double weightOf(int word, long rows) {
    double sum = 0;
    for (long left = rows; left != 0; left &= left - 1) {
      sum += rowWeights[word * Long.SIZE + Long.numberOfTrailingZeros(left)];
    }
    return sum;
  }

  /**
   * Toggles the loaded variable's cycle, and returns the variable that is now outside the basis.
   */
  private int toggleCycle(int variable) {
    active.toggle(variable);
    int vacated = -1;
    for (int word = 0; word < dense.words(); word++) {
      decidedRows[word] ^= dense.vector[word];
      for (long left = dense.vector[word]; left != 0; left &= left - 1) {
        int row = word * Long.SIZE + Long.numberOfTrailingZeros(left);
        active.toggle(basis[row]);
        if (!active.decided[basis[row]]
            && (vacated < 0 || active.posteriors[basis[row]] < active.posteriors[basis[vacated]])) {
          vacated = row;
        }
      }
    }
    if (vacated < 0 || !active.decided[variable]) {
      return variable;
    }
    int leaving = basis[vacated];
    enter(variable, vacated);
    return leaving;
  }
}
