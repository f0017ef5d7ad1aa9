package org.cellulate.decode.belief;

import java.util.Arrays;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.symptom.Chances;

/**
 * Exact maximum likelihood for a model with few detectors and observables, whose Tanner graph has
 * loops so short that BP is misled.
 *
 * <p>An <em>outcome</em> is a word with a bit for each detector and then for each observable. One
 * pass over all the outcomes for each error gives the chance of each outcome, and the lightest
 * errors that make it. A presumed error counts by its absence. Immutable.
 */
final class LikelihoodTable {
  private static final int MAX_BITS = 18;
  private static final long MAX_STEPS = 1L << 24;

  /** Weights are rounded to this, so that equal sums are equal in any order. */
  private static final double WEIGHT_UNIT = 1e-9;

  private static final long UNREACHED = Long.MAX_VALUE / 2;

  /** For each error, its outcome alone. */
  private final int[] effects;

  /** For each outcome, the last of the lightest errors that make it. */
  private final int[] lastErrors;

  /** For each outcome, its chance, which is zero only if it cannot happen. */
  private final double[] chances;

  /** For each syndrome, its likeliest outcome, or -1 if it cannot happen. */
  private final int[] likeliest;

  LikelihoodTable(ErrorModel model) {
    int outcomes = 1 << (model.detectors() + model.observables());
    effects = new int[model.errors()];
    lastErrors = new int[outcomes];
    chances = new double[outcomes];
    long[] weights = new long[outcomes];
    Arrays.fill(weights, UNREACHED);
    chances[0] = 1;
    weights[0] = 0;
    for (int error = 0; error < effects.length; error++) {
      effects[error] =
          word(model.errorDetectors(), error)
              | word(model.errorObservables(), error) << model.detectors();
      double chance = Chances.unlikelier(model.probability(error));
      if (chance > 0) {
        include(error, chance, weights);
      }
    }
    likeliest = new int[1 << model.detectors()];
    Arrays.fill(likeliest, -1);
    for (int outcome = 0; outcome < outcomes; outcome++) {
      int syndrome = outcome % likeliest.length;
      int best = likeliest[syndrome];
      // Chances can underflow to equal zeros, and then weights decide.
      if (weights[outcome] < UNREACHED
          && (best < 0
              || chances[outcome] > chances[best]
              || (chances[outcome] == chances[best] && weights[outcome] < weights[best]))) {
        likeliest[syndrome] = outcome;
      }
    }
    Arrays.setAll(
        chances, i -> weights[i] < UNREACHED ? Math.max(chances[i], Double.MIN_VALUE) : 0);
  }

  static boolean suits(ErrorModel model) {
    long bits = (long) model.detectors() + model.observables();
    return bits <= MAX_BITS && (long) model.errors() << bits <= MAX_STEPS;
  }

  /** Adds the lightest errors of the likeliest class to {@code solution}, if there are any. */
  boolean solve(IntList syndrome, IntList solution) {
    int fired = word(syndrome);
    for (int left = likeliest[fired]; left > 0; left ^= effects[lastErrors[left]]) {
      solution.add(lastErrors[left]);
    }
    return likeliest[fired] >= 0;
  }

  /** Fills in the exact gaps of a syndrome that can happen. */
  void gaps(IntList syndrome, double[] gaps) {
    int fired = word(syndrome);
    for (int observable = 0; observable < gaps.length; observable++) {
      double right = 0;
      double wrong = 0;
      for (int outcome = fired; outcome < chances.length; outcome += likeliest.length) {
        if (((outcome ^ likeliest[fired]) & likeliest.length << observable) == 0) {
          right += chances[outcome];
        } else {
          wrong += chances[outcome];
        }
      }
      gaps[observable] = Math.max(0, StrictMath.log(right) - StrictMath.log(wrong));
    }
  }

  private void include(int error, double chance, long[] weights) {
    long units = Math.round(Priors.weightOf(chance) / WEIGHT_UNIT);
    for (int first = 0; first < chances.length; first++) {
      int second = first ^ effects[error];
      if (first < second) {
        double moved = chance * (chances[first] - chances[second]);
        chances[first] -= moved;
        chances[second] += moved;
        int heavier = weights[first] > weights[second] ? first : second;
        long through = weights[heavier ^ effects[error]] + units;
        if (through < weights[heavier]) {
          weights[heavier] = through;
          lastErrors[heavier] = error;
        }
      }
    }
  }

  private static int word(IntList bits) {
    int word = 0;
    for (int i = 0; i < bits.size(); i++) {
      word |= 1 << bits.get(i);
    }
    return word;
  }

  private static int word(SparseMatrix matrix, int row) {
    return Arrays.stream(matrix.row(row)).map(bit -> 1 << bit).sum();
  }
}
