package org.cellulate.internal.support;

import java.util.Optional;

/**
 * The normal equations of a least-squares fit, solved by Cholesky's factors. There are a dozen
 * unknowns at most, and EJML and Hipparchus, which could do this, have no module name, which a
 * published jar needs.
 */
public final class NormalEquations {
  private final double[][] lower;

  private NormalEquations(double[][] lower) {
    this.lower = lower;
  }

  /**
   * Factors JᵀJ, unless the columns of J depend on one another.
   *
   * @param jacobian J, with a row for each point
   * @param damping the share by which the diagonal is raised
   * @param floor what is then added to it
   */
  public static Optional<NormalEquations> of(double[][] jacobian, double damping, double floor) {
    int size = jacobian[0].length;
    double[][] lower = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        double rest = 0;
        for (double[] point : jacobian) {
          rest += point[i] * point[j];
        }
        rest = i == j ? rest * (1 + damping) + floor : rest;
        for (int k = 0; k < j; k++) {
          rest -= lower[i][k] * lower[j][k];
        }
        if (i == j && !(rest > 0)) {
          return Optional.empty();
        }
        lower[i][j] = i == j ? Math.sqrt(rest) : rest / lower[j][j];
      }
    }
    return Optional.of(new NormalEquations(lower));
  }

  /** Returns the x for which JᵀJx is {@code right}. */
  public double[] solve(double[] right) {
    double[] x = right.clone();
    for (int i = 0; i < x.length; i++) {
      for (int k = 0; k < i; k++) {
        x[i] -= lower[i][k] * x[k];
      }
      x[i] /= lower[i][i];
    }
    for (int i = x.length - 1; i >= 0; i--) {
      for (int k = i + 1; k < x.length; k++) {
        x[i] -= lower[k][i] * x[k];
      }
      x[i] /= lower[i][i];
    }
    return x;
  }
}
