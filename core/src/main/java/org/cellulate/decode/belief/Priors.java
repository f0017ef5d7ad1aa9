package org.cellulate.decode.belief;

import java.util.Arrays;
import org.cellulate.decode.engine.MergedErrors;
import org.cellulate.decode.engine.SeededHash;
import org.cellulate.decode.engine.SumsModTwo;
import org.cellulate.decode.synthesis.WeightedColumns;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.symptom.Symptoms;

/**
 * How likely each column is before a shot is seen. A presumed error counts by its absence, so no
 * column's chance passes one half, and no weight is negative.
 */
final class Priors implements WeightedColumns {

  /** How many columns {@link #choosePower} looks at. */
  private static final int SAMPLED_COLUMNS = 2000;

  /** The share of the detectors that {@link #choosePower} aims to have fire in an average shot. */
  private static final double LEAST_DETECTION_FRACTION = 0.05;

  /** A column with higher odds than this is {@link #alwaysActive}. */
  private static final double ALWAYS_ACTIVE_ODDS = 0.1;

  final MergedErrors matrix;
  private final double[] probabilities;

  /** The power to which odds are raised. It scales all weights alike, so the lightest stays so. */
  final double power;

  /** For each column, ln((1 - p) / p), which is infinite if it cannot happen. */
  final double[] weights;

  /** For each column, p / (1 - p) raised to {@link #power}. */
  final double[] odds;

  /** The errors whose probability is above one half. */
  final IntList presumed = new IntList();

  /** The columns that are active whatever fires, as an erased qubit's are. Some may repeat. */
  final IntList alwaysActive = new IntList();

  /** The errors in which a copy differs from its original. */
  private final IntList overridden = new IntList();

  Priors(ErrorModel model) {
    matrix = new MergedErrors(model, new Symptoms(), error -> true);
    probabilities = model.probabilities();
    weights = new double[matrix.columns()];
    Arrays.setAll(weights, this::mergedWeight);
    power = choosePower();
    odds = new double[matrix.columns()];
    Arrays.setAll(odds, column -> StrictMath.exp(-power * weights[column]));
    for (int error = 0; error < probabilities.length; error++) {
      presumeIfLikely(error);
    }
    for (int column = 0; column < odds.length; column++) {
      listIfAlwaysActive(column);
    }
  }

  /** Makes a copy for one thread to {@link #override}. */
  Priors(Priors original) {
    matrix = original.matrix;
    probabilities = original.probabilities.clone();
    power = original.power;
    weights = original.weights.clone();
    odds = original.odds.clone();
  }

  /**
   * Makes this copy differ from {@code original} in just the first {@code count} of some errors.
   */
  void override(Priors original, int[] errors, double[] changed, int count) {
    while (!overridden.isEmpty()) {
      int error = overridden.removeLast();
      probabilities[error] = original.probabilities[error];
      int column = matrix.columnOf(error);
      if (column != MergedErrors.NONE) {
        weights[column] = original.weights[column];
        odds[column] = original.odds[column];
      }
    }
    for (int i = 0; i < count; i++) {
      overridden.add(errors[i]);
      probabilities[errors[i]] = changed[i];
    }
    presumed.clear();
    for (int i = 0; i < original.presumed.size(); i++) {
      presumeIfLikely(original.presumed.get(i));
    }
    alwaysActive.clear();
    for (int i = 0; i < count; i++) {
      if (original.probabilities[errors[i]] <= 0.5) {
        presumeIfLikely(errors[i]);
      }
      int column = matrix.columnOf(errors[i]);
      if (column != MergedErrors.NONE) {
        weights[column] = mergedWeight(column);
        odds[column] = StrictMath.exp(-power * weights[column]);
        listIfAlwaysActive(column);
      }
    }
    for (int i = 0; i < original.alwaysActive.size(); i++) {
      listIfAlwaysActive(original.alwaysActive.get(i));
    }
  }

  @Override
  public double weight(int column) {
    return weights[column];
  }

  @Override
  public long low(int column) {
    return matrix.signatures.low(matrix.firstError(column));
  }

  @Override
  public long high(int column) {
    return matrix.signatures.high(matrix.firstError(column));
  }

  @Override
  public void addDetectors(int column, IntList detectors) {
    SumsModTwo.addRow(matrix.detectorsOf, column, detectors);
  }

  double probability(int error) {
    return probabilities[error];
  }

  boolean isPossible(int column) {
    return weights[column] < Double.POSITIVE_INFINITY;
  }

  int likeliestError(int column) {
    return matrix.likeliestError(column, probabilities);
  }

  static double weightOf(double probability) {
    return StrictMath.log1p(-probability) - StrictMath.log(probability);
  }

  private void presumeIfLikely(int error) {
    if (probabilities[error] > 0.5) {
      presumed.add(error);
    }
  }

  private void listIfAlwaysActive(int column) {
    if (odds[column] > ALWAYS_ACTIVE_ODDS) {
      alwaysActive.add(column);
    }
  }

  private double mergedWeight(int column) {
    return Math.max(0, weightOf(matrix.chance(column, probabilities)));
  }

  /**
   * Returns the greatest power, up to 1, at which the odds are those of a fairly noisy model. The
   * fixed thresholds on odds then suit any level of noise.
   */
  private double choosePower() {
    int samples = Math.min(SAMPLED_COLUMNS, matrix.columns());
    int seenDetectors = 0;
    for (int detector = 0; detector < matrix.detectors(); detector++) {
      seenDetectors += Math.min(1, matrix.columnsAt.weight(detector));
    }
    double trial = 1;
    for (; trial > 0.01; trial *= 0.95) {
      double events = 0;
      for (int i = 0; i < samples; i++) {
        int column = samples == matrix.columns() ? i : SeededHash.below(matrix.columns(), 0, i);
        events += StrictMath.exp(-trial * weights[column]) * matrix.detectorsOf.weight(column);
      }
      if (events * matrix.columns() >= LEAST_DETECTION_FRACTION * seenDetectors * samples) {
        break;
      }
    }
    return trial;
  }
}
