package org.cellulate.simulate.curves;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * A weighted least-squares fit of log odds to A + Bx + Cx², where x = ln(p / pc) d^(1/nu): the
 * scaling form of Wang, Harrington and Preskill (2003). It takes damped Gauss-Newton steps.
 */
final class ScalingFit {
  private static final int LOG_THRESHOLD = 0;
  private static final int EXPONENT = 1;
  private static final int FIRST_COEFFICIENT = 2;

  /** 1 / nu is near this for the toric code, with or without measurement errors. */
  private static final double USUAL_EXPONENT = 0.75;

  /** Fewer points than this get a straight line. */
  private static final int POINTS_FOR_A_PARABOLA = 6;

  private static final int MAX_STEPS = 300;

  private final List<ScalingPoint> points;
  private final double largestSize;
  private RealVector parameters;

  /** Fits from a first guess at ln pc. */
  ScalingFit(List<ScalingPoint> points, double guess) {
    this.points = points;
    largestSize = points.stream().mapToDouble(ScalingPoint::size).max().orElseThrow();
    parameters = new ArrayRealVector(points.size() < POINTS_FOR_A_PARABOLA ? 4 : 5);
    parameters.setEntry(LOG_THRESHOLD, guess);
    parameters.setEntry(EXPONENT, USUAL_EXPONENT);
    // While the polynomial is zero the other two have no effect, so the first step fits it alone.
    double damping = 1e-6;
    for (int i = 0; i < MAX_STEPS && damping < 1e12; i++) {
      damping *= tryStep(damping) ? 0.2 : 10;
    }
  }

  private boolean tryStep(double damping) {
    RealMatrix slopes = slopes();
    RealMatrix normal = slopes.transposeMultiply(slopes);
    for (int i = 0; i < parameters.getDimension(); i++) {
      normal.setEntry(i, i, normal.getEntry(i, i) * (1 + damping) + 1e-9);
    }
    RealVector before = parameters;
    double misfit = chiSquared();
    DecompositionSolver solver = new QRDecomposition(normal).getSolver();
    if (solver.isNonSingular()) {
      parameters = before.add(solver.solve(slopes.preMultiply(residuals())));
    }
    boolean better = chiSquared() < misfit;
    parameters = better ? parameters : before;
    return better;
  }

  List<ScalingPoint> points() {
    return points;
  }

  double logThreshold() {
    return parameters.getEntry(LOG_THRESHOLD);
  }

  /** Returns 1 / nu. */
  double exponent() {
    return parameters.getEntry(EXPONENT);
  }

  double x(ScalingPoint point) {
    return (point.logP() - logThreshold()) * stretch(point);
  }

  double chiSquared() {
    RealVector residuals = residuals();
    return residuals.dotProduct(residuals);
  }

  int degreesOfFreedom() {
    return points.size() - parameters.getDimension();
  }

  /**
   * Returns the standard errors of ln pc and of 1 / nu, widened by any excess of chi-squared.
   *
   * @param nested whether the points of one size come from the same shots, as for erasure
   */
  double[] standardErrors(boolean nested) {
    RealMatrix slopes = slopes();
    DecompositionSolver solver = new QRDecomposition(slopes.transposeMultiply(slopes)).getSolver();
    if (!solver.isNonSingular()) {
      return new double[] {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    }
    RealMatrix response = solver.solve(slopes.transpose());
    double excess = Math.max(1, chiSquared() / Math.max(1, degreesOfFreedom()));
    return IntStream.of(LOG_THRESHOLD, EXPONENT)
        .mapToDouble(row -> Math.sqrt(excess * variance(response.getRow(row), nested)))
        .toArray();
  }

  /** Returns the variance of a parameter that each point's error moves by its weight. */
  private double variance(double[] weights, boolean nested) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * weights[i];
      for (int j = 0; nested && j < i; j++) {
        if (points.get(i).size() == points.get(j).size()) {
          sum += 2 * weights[i] * weights[j] * points.get(i).nestedCorrelation(points.get(j));
        }
      }
    }
    return sum;
  }

  private double stretch(ScalingPoint point) {
    return Math.pow(point.size() / largestSize, exponent());
  }

  private double coefficient(int power) {
    int index = FIRST_COEFFICIENT + power;
    return index < parameters.getDimension() ? parameters.getEntry(index) : 0;
  }

  /** Returns how many standard errors each point lies above the fit. */
  private RealVector residuals() {
    return new ArrayRealVector(points.stream().mapToDouble(this::residual).toArray(), false);
  }

  private double residual(ScalingPoint point) {
    double x = x(point);
    double fitted = coefficient(0) + x * (coefficient(1) + x * coefficient(2));
    return (point.logOdds() - fitted) / Math.sqrt(point.variance());
  }

  /** Returns the derivative of the fit by each parameter, at each point, in its own errors. */
  private RealMatrix slopes() {
    RealMatrix slopes = new Array2DRowRealMatrix(points.size(), parameters.getDimension());
    for (int row = 0; row < points.size(); row++) {
      ScalingPoint point = points.get(row);
      double x = x(point);
      double rise = coefficient(1) + 2 * x * coefficient(2);
      double logSize = Math.log(point.size() / largestSize);
      double[] all = {-rise * stretch(point), rise * x * logSize, 1, x, x * x};
      for (int column = 0; column < parameters.getDimension(); column++) {
        slopes.setEntry(row, column, all[column] / Math.sqrt(point.variance()));
      }
    }
    return slopes;
  }
}
