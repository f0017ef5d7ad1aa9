package org.cellulate.decode.belief;

import java.util.Arrays;
import org.cellulate.internal.support.IntList;

/**
 * Lightens a correction by ordered statistics (arXiv:2005.07016), one window at a time.
 *
 * <p>The correction and the likeliest other suspects form a basis. Each remaining suspect closes
 * one cycle with it: a set that fires no detector. If toggling that cycle saves weight, it is
 * toggled, and the suspect replaces one that left the correction. The basis so follows the
 * correction downhill, and reaches what a fixed one would need a higher order for.
 */
final class CycleSweep {
  /** A smaller saving may be rounding, which could go round for ever. */
  static final double LEAST_SAVING = 1e-6;

  private static final int MAX_ROUNDS = 8;

  private final Suspects suspects;
  private final Windows windows;
  private final Tableau tableau = new Tableau();

  /** For each row, its suspect in the basis and that suspect's weight. */
  private final int[] basis;

  private final double[] rowWeights;

  /** The rows whose suspect is guessed. */
  private final long[] guessedRows;

  private final IntList outside = new IntList();

  CycleSweep(FactorGraph graph, Suspects suspects) {
    this.suspects = suspects;
    windows = new Windows(graph, suspects);
    int rows = Math.min(graph.detectors(), Windows.MAX_ROWS);
    basis = new int[rows];
    rowWeights = new double[rows];
    guessedRows = new long[rows / Long.SIZE + 1];
  }

  void lighten(Priors priors, int attempt) {
    windows.start(attempt);
    while (windows.next()) {
      chooseBasis(priors);
      boolean saved = true;
      for (int round = 0; saved && round < MAX_ROUNDS; round++) {
        saved = false;
        for (int i = 0; i < outside.size(); i++) {
          load(outside.get(i));
          if (saving(priors, outside.get(i)) > LEAST_SAVING) {
            outside.set(i, toggleCycle(priors, outside.get(i)));
            saved = true;
          }
        }
      }
    }
  }

  private void chooseBasis(Priors priors) {
    tableau.clear(windows.detectors.size());
    Arrays.fill(guessedRows, 0);
    outside.clear();
    for (int i = 0; i < windows.members.size(); i++) {
      int suspect = windows.members.get(i);
      load(suspect);
      int row = tableau.emptyRow();
      if (row >= 0) {
        enter(priors, suspect, row);
      } else {
        outside.add(suspect);
      }
    }
  }

  private void load(int suspect) {
    int[] starts = suspects.starts;
    tableau.load(suspects.edgeDetectors, starts[suspect], starts[suspect + 1], windows.rowOf);
  }

  private void enter(Priors priors, int suspect, int row) {
    tableau.pivot(row);
    basis[row] = suspect;
    rowWeights[row] = priors.weights[suspects.columns[suspect]];
    guessedRows[row / Long.SIZE] &= ~(1L << row);
    guessedRows[row / Long.SIZE] |= suspects.guessed[suspect] ? 1L << row : 0;
  }

  /** Returns the weight that the loaded suspect's cycle saves, if that is positive. */
  private double saving(Priors priors, int suspect) {
    double own = priors.weights[suspects.columns[suspect]];
    double saving = suspects.guessed[suspect] ? own : -own;
    for (int word = 0; word < tableau.words(); word++) {
      saving += weightOf(word, tableau.vector[word] & guessedRows[word]);
    }
    for (int word = 0; word < tableau.words() && saving > 0; word++) {
      saving -= weightOf(word, tableau.vector[word] & ~guessedRows[word]);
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

  /** Toggles the loaded suspect's cycle, and returns the suspect that is now outside the basis. */
  private int toggleCycle(Priors priors, int suspect) {
    suspects.toggle(suspect);
    int vacated = -1;
    for (int word = 0; word < tableau.words(); word++) {
      guessedRows[word] ^= tableau.vector[word];
      for (long left = tableau.vector[word]; left != 0; left &= left - 1) {
        int row = word * Long.SIZE + Long.numberOfTrailingZeros(left);
        suspects.toggle(basis[row]);
        if (!suspects.guessed[basis[row]]
            && (vacated < 0 || suspects.beliefs[basis[row]] < suspects.beliefs[basis[vacated]])) {
          vacated = row;
        }
      }
    }
    if (vacated < 0 || !suspects.guessed[suspect]) {
      return suspect;
    }
    int leaving = basis[vacated];
    enter(priors, suspect, vacated);
    return leaving;
  }
}
