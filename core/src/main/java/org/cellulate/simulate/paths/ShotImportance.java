package org.cellulate.simulate.paths;

import java.util.SplittableRandom;
import org.cellulate.internal.support.IntList;

/**
 * Estimates a shot's importance without bias, for one thread.
 *
 * <p>To add a fault that then occurs n times makes a shot likelier by n over the fault's mean. So
 * the sampler makes a shot likelier by a sum over paths, in which a step counts with its factor
 * times n. The network's sum also has paths that use one occurrence twice, which no draw can do. If
 * a share v of it is <em>valid</em>, then the tries until a valid path is drawn have the mean 1 /
 * v.
 */
final class ShotImportance {
  private static final int VALID_PATHS = 3;
  private static final int MOST_TRIES = 3000;

  private final PathNetwork network;
  private final PathNetwork.Sums sums;
  private final StepWeights weights;
  private final Steps steps;

  /** For each edge, the sum over its steps of factor times occurrences. */
  private final double[] factors;

  /** For each fault, its occurrences, and how many of them a path has used. */
  private final byte[] occurrences;

  private final byte[] used;

  ShotImportance(PathNetwork network, StepWeights weights) {
    this.network = network;
    this.weights = weights;
    sums = network.new Sums();
    steps = weights.steps;
    factors = new double[steps.graph.edges()];
    steps.graph.onLogicals.stream().forEach(edge -> factors[edge] = gapFactor(edge));
    occurrences = new byte[steps.graph.means.length];
    used = new byte[occurrences.length];
  }

  private double gapFactor(int edge) {
    return weights.factor(steps.starts[edge]);
  }

  /** Returns the estimate, and draws into {@code path} one that may have added the faults. */
  double of(IntList faults, DrawnPath path, SplittableRandom random) {
    for (int i = 0; i < faults.size(); i++) {
      int fault = faults.get(i);
      occurrences[fault]++;
      for (int one = steps.stepsOf.start(fault); one < steps.stepsOf.end(fault); one++) {
        int step = steps.stepsOf.column(one);
        factors[steps.edges[step]] += weights.factor(step);
      }
    }
    double sum = sums.of(factors);
    int tries = 0;
    int valid = 0;
    for (; valid < VALID_PATHS && tries < MOST_TRIES; tries++) {
      path.draw(network, sums, edge -> drawStep(edge, random), random);
      valid += isValid(path, random) ? 1 : 0;
    }
    for (int i = 0; i < faults.size(); i++) {
      int fault = faults.get(i);
      occurrences[fault] = 0;
      for (int one = steps.stepsOf.start(fault); one < steps.stepsOf.end(fault); one++) {
        int edge = steps.edges[steps.stepsOf.column(one)];
        factors[edge] = gapFactor(edge);
      }
    }
    if (valid < VALID_PATHS) {
      // No path is known to have added these faults, so a move may take none of them away.
      for (int i = 0; i < path.steps.size(); i++) {
        path.steps.set(i, steps.starts[steps.edges[path.steps.get(i)]]);
      }
    }
    return tries / (VALID_PATHS * sum);
  }

  private int drawStep(int edge, SplittableRandom random) {
    int chosen = steps.starts[edge];
    double left = random.nextDouble() * factors[edge] - gapFactor(edge);
    for (int step = chosen + 1; left > 0 && step < steps.starts[edge + 1]; step++) {
      int count = occurrences[steps.faults[step]];
      if (count > 0) {
        chosen = step;
        left -= count * weights.factor(step);
      }
    }
    return chosen;
  }

  /** Each step takes one of its fault's occurrences at random, and no two may take the same. */
  private boolean isValid(DrawnPath path, SplittableRandom random) {
    boolean valid = true;
    for (int i = 0; i < path.steps.size(); i++) {
      int fault = steps.faults[path.steps.get(i)];
      if (fault != Steps.NO_FAULT && used[fault]++ > 0) {
        valid &= random.nextInt(occurrences[fault]) >= used[fault] - 1;
      }
    }
    for (int i = 0; i < path.steps.size(); i++) {
      used[Math.max(0, steps.faults[path.steps.get(i)])] = 0;
    }
    return valid;
  }
}
