package org.cellulate.simulate.paths;

import java.io.Serializable;
import java.util.SplittableRandom;
import org.cellulate.simulate.paths.Steps.Kind;

/**
 * The weight of each step: its fault's mean times a <em>factor</em>, whose logarithm is linear in a
 * few <em>features</em>. For each {@link Steps.Type} these are 1, the edge's length and the saving.
 * A last feature is the path's <em>span</em>, the length of the shortest that is like it.
 */
final class StepWeights implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int PER_TYPE = 3;
  static final int SPAN = PER_TYPE * Steps.Type.values().length;
  static final int FEATURES = SPAN + 1;

  /** The span's feature counts edges of about this length, so that all have a like scale. */
  static final double SPAN_UNIT = 5;

  /** Only these are sent to another machine, which must make the weights again. */
  final double[] coefficients;

  final transient Steps steps;

  /** For each edge, the sum of its steps' weights. */
  final transient double[] totals;

  private final transient double[] factors;

  StepWeights(Steps steps, double[] coefficients) {
    this.steps = steps;
    this.coefficients = coefficients;
    factors = steps.kinds.stream().mapToDouble(this::factorOf).toArray();
    totals = new double[steps.graph.edges()];
    for (int step = 0; step < steps.faults.length; step++) {
      totals[steps.edges[step]] += weight(step);
    }
  }

  /**
   * Returns the weights of the Bhattacharyya bound, under which each edge is as likely to be
   * flipped as not, and a path weighs about the root of its edges' chances.
   *
   * @param penalty what each step takes from the logarithm of a path's weight
   */
  static StepWeights bhattacharyya(Steps steps, double penalty) {
    double[] coefficients = new double[FEATURES];
    for (Steps.Type type : Steps.Type.values()) {
      double sign = flipsEdge(type) ? 1 : -1;
      coefficients[first(type)] = sign * SPAN_UNIT / 2 - penalty;
      coefficients[first(type) + 1] = sign / 2;
      coefficients[first(type) + 2] = -sign / 2;
    }
    return new StepWeights(steps, coefficients);
  }

  /**
   * Returns the change of coefficients that raises the odds of flipping an edge by a log factor.
   */
  static double[] towardsFlips(double logFactor) {
    double[] change = new double[FEATURES];
    for (Steps.Type type : Steps.Type.values()) {
      change[first(type)] = (flipsEdge(type) ? logFactor : -logFactor) / 2;
    }
    return change;
  }

  private static boolean flipsEdge(Steps.Type type) {
    return type == Steps.Type.LONE || type == Steps.Type.JOINT;
  }

  private static int first(Steps.Type type) {
    return PER_TYPE * type.number;
  }

  private static void addFeatures(Kind kind, double[] features) {
    features[first(kind.type())] += 1;
    features[first(kind.type()) + 1] += kind.length() - SPAN_UNIT;
    features[first(kind.type()) + 2] += kind.saving();
  }

  void addFeatures(int step, double[] features) {
    addFeatures(steps.kinds.get(steps.kindOf[step]), features);
  }

  private double factorOf(Kind kind) {
    double[] features = new double[FEATURES];
    addFeatures(kind, features);
    return kind.preference() * Math.exp(dot(coefficients, features));
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  double factor(int step) {
    return factors[steps.kindOf[step]];
  }

  double spanFactor(double span) {
    return Math.exp(coefficients[SPAN] * span / SPAN_UNIT);
  }

  private double weight(int step) {
    int fault = steps.faults[step];
    return factor(step) * (fault == Steps.NO_FAULT ? 1 : steps.graph.means[fault]);
  }

  /** Draws one of an edge's steps by its weight. */
  int draw(int edge, SplittableRandom random) {
    int step = steps.starts[edge];
    double left = random.nextDouble() * totals[edge] - weight(step);
    while (left > 0 && step + 1 < steps.starts[edge + 1]) {
      left -= weight(++step);
    }
    return step;
  }
}
