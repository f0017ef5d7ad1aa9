package org.cellulate.simulate.paths;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;

/**
 * Looks for a weak spot that random roots would seldom meet. It searches from the noisiest roots
 * first, and skips those on paths that it has seen. So it covers all of a small model, and the
 * noisiest places of a large one.
 */
final class RootSurvey {
  private static final int MOST_STATES = 200_000;

  /** A root's noise is summed over the walks of so many edges from it. */
  private static final int WALK = 6;

  /** A detector is skipped once this share of another root's paths take it. */
  private static final double SEEN = 0.02;

  private RootSurvey() {}

  /** Returns for each detector about how much of the rate was seen to pass it, on any scale. */
  static double[] of(Steps steps, CoverSearch search) {
    StepGraph graph = steps.graph;
    // A penalty for each step would hide the long logicals of likely faults.
    StepWeights weights = StepWeights.bhattacharyya(steps, 0);
    // Each edge of a pair gets the root of its gain.
    Arrays.setAll(
        weights.totals,
        edge -> weights.totals[edge] * Math.sqrt(1 + steps.shortcuts.pairGain(edge)));
    PathNetwork network = search.network;
    PathNetwork.Sums sums = network.new Sums();
    double[] passing = new double[graph.boundary + 1];
    BitSet seen = new BitSet();
    int states = 0;
    for (int root : noisiestFirst(graph, weights.totals)) {
      if (seen.get(root) || states > MOST_STATES) {
        continue;
      }
      double total = search.through(root, 0).prune(weights, sums);
      states += search.states();
      for (int arc = PathNetwork.START + 1; total > 0 && arc < network.arcs(); arc++) {
        int detector = graph.nearEnd(network.edges.get(arc));
        passing[detector] = Math.max(passing[detector], total * network.usage.get(arc));
        seen.set(detector, seen.get(detector) || network.usage.get(arc) > SEEN);
      }
    }
    return passing;
  }

  private static int[] noisiestFirst(StepGraph graph, double[] weights) {
    double[] noise = new double[graph.boundary + 1];
    Arrays.fill(noise, 1);
    for (int step = 0; step < WALK; step++) {
      double[] before = noise.clone();
      Arrays.fill(noise, 0);
      for (int edge = 0; edge < graph.edges(); edge++) {
        noise[graph.nearEnd(edge)] += weights[edge] * before[graph.farEnd(edge)];
        noise[graph.farEnd(edge)] += weights[edge] * before[graph.nearEnd(edge)];
      }
      noise[graph.boundary] = 0;
    }
    return Arrays.stream(graph.roots)
        .boxed()
        .sorted(Comparator.comparingDouble(root -> -noise[root]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
