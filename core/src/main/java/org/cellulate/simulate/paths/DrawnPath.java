package org.cellulate.simulate.paths;

import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.cellulate.internal.support.IntList;

/** One path of a network. Each half is listed from its closing back to the root. */
final class DrawnPath {
  int closing;

  /** The arcs of the first half and then of the second, each without the root's. */
  final IntList arcs = new IntList();

  /** The step along each arc. */
  final IntList steps = new IntList();

  /** Where the second half begins. */
  int middle;

  /** Draws a path by some sums, with a rule that draws a step along each edge. */
  void draw(
      PathNetwork network, PathNetwork.Sums sums, IntUnaryOperator step, SplittableRandom random) {
    closing = sums.drawClosing(random);
    arcs.clear();
    steps.clear();
    for (int half = 0; half < 2; half++) {
      middle = arcs.size();
      for (int arc = sums.drawArc(network.end(closing, half), PathNetwork.NOTHING, random);
          arc != PathNetwork.START;
          arc = sums.drawArc(network.sources.get(arc), network.barred.get(arc), random)) {
        arcs.add(arc);
        steps.add(step.applyAsInt(network.edges.get(arc)));
      }
    }
  }

  void copy(DrawnPath other) {
    closing = other.closing;
    middle = other.middle;
    arcs.clear();
    arcs.addAll(other.arcs);
    steps.clear();
    steps.addAll(other.steps);
  }

  double[] features(PathNetwork network, StepWeights weights) {
    double[] features = new double[StepWeights.FEATURES];
    for (int i = 0; i < steps.size(); i++) {
      weights.addFeatures(steps.get(i), features);
    }
    features[StepWeights.SPAN] = network.spans.get(closing) / StepWeights.SPAN_UNIT;
    return features;
  }
}
