package org.cellulate.simulate.curves;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cellulate.internal.support.NormalEquations;

/**
 * A weighted least-squares fit of log odds to A + Bx + Cx², where x = ln(p / pc) d^(1/nu): the
 * scaling form of Wang, Harrington and Preskill (2003). The method is Levenberg and Marquardt's, in
 * steps that are linear in the points.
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
  private double[] parameters;

  /** Fits from a first guess at ln pc. */
  ScalingFit(List<ScalingPoint> points, double guess) {
    this.points = points;
    largestSize = points.stream().mapToDouble(ScalingPoint::size).max().orElseThrow();
    parameters = new double[points.size() < POINTS_FOR_A_PARABOLA ? 4 : 5];
    parameters[LOG_THRESHOLD] = guess;
    parameters[EXPONENT] = USUAL_EXPONENT;
    // While the polynomial is zero the other two have no effect, so the first step fits it alone.
    double damping = 1e-6;
    for (int i = 0; i < MAX_STEPS && damping < 1e12; i++) {
      damping *= tryStep(damping) ? 0.2 : 10;
    }
  }

  private boolean tryStep(double damping) {
    double[][] jacobian = jacobian();
    NormalEquations normal = NormalEquations.of(jacobian, damping, 1e-9).orElse(null);
    if (normal == null) {
      return false;
    }
    double[] gradient = new double[parameters.length];
    for (int row = 0; row < jacobian.length; row++) {
      double residual = residual(points.get(row));
      for (int i = 0; i < gradient.length; i++) {
        gradient[i] += jacobian[row][i] * residual;
      }
    }
    double[] before = parameters;
    double chiSquaredBefore = chiSquared();
    double[] step = normal.solve(gradient);
    parameters = IntStream.range(0, step.length).mapToDouble(i -> before[i] + step[i]).toArray();
    boolean better = chiSquared() < chiSquaredBefore;
    parameters = better ? parameters : before;
    return better;
  }

  List<ScalingPoint> points() {
    return points;
  }

  double logThreshold() {
    return parameters[LOG_THRESHOLD];
  }

  /** Returns 1 / nu. */
  double exponent() {
    return parameters[EXPONENT];
  }

  double x(ScalingPoint point) {
    return (point.logP() - logThreshold()) * sizeFactor(point);
  }

  double chiSquared() {
    return points.stream().mapToDouble(point -> Math.pow(residual(point), 2)).sum();
  }

  int degreesOfFreedom() {
    return points.size() - parameters.length;
  }

  /**
   * Returns the standard errors of ln pc and of 1 / nu, widened by any excess of chi-squared.
   *
   * @param nested whether the points of one size come from the same shots, as for erasure
   */
  double[] standardErrors(boolean nested) {
    double[][] jacobian = jacobian();
    NormalEquations normal = NormalEquations.of(jacobian, 0, 0).orElse(null);
    if (normal == null) {
      return new double[] {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    }
    List<double[]> sensitivities = Arrays.stream(jacobian).map(normal::solve).toList();
    double excess = Math.max(1, chiSquared() / Math.max(1, degreesOfFreedom()));
    return IntStream.of(LOG_THRESHOLD, EXPONENT)
        .mapToObj(i -> sensitivities.stream().mapToDouble(sensitivity -> sensitivity[i]).toArray())
        .mapToDouble(weights -> Math.sqrt(excess * variance(weights, nested)))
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

  private double sizeFactor(ScalingPoint point) {
    return Math.pow(point.size() / largestSize, exponent());
  }

  private double coefficient(int power) {
    int index = FIRST_COEFFICIENT + power;
    return index < parameters.length ? parameters[index] : 0;
  }

  /** Returns how many standard errors a point lies above the fit. */
  private double residual(ScalingPoint point) {
    double x = x(point);
    double fitted = coefficient(0) + x * (coefficient(1) + x * coefficient(2));
    return (point.logOdds() - fitted) / Math.sqrt(point.variance());
  }

  /** Returns the derivative of the fit by each parameter, at each point, in its own errors. */
  private double[][] jacobian() {
    double[][] jacobian = new double[points.size()][parameters.length];
    for (int row = 0; row < points.size(); row++) {
      ScalingPoint point = points.get(row);
      double x = x(point);
      double slope = coefficient(1) + 2 * x * coefficient(2);
      double logSize = Math.log(point.size() / largestSize);
      double[] all = {-slope * sizeFactor(point), slope * x * logSize, 1, x, x * x};
      for (int column = 0; column < parameters.length; column++) {
        jacobian[row][column] = all[column] / Math.sqrt(point.variance());
      }
    }
    return jacobian;
  }
}
