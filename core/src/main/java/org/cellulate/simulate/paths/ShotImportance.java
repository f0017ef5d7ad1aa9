package org.cellulate.simulate.paths;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.cellulate.internal.support.CumulativeWeights;
import org.cellulate.internal.support.IntList;

/**
 * Estimates a shot's importance without bias, for one thread.
 *
 * <p>To add a fault that then occurs n times makes a shot likelier by n over the fault's mean. So
 * the sampler makes a shot likelier by a sum over paths, in which a step counts with its factor
 * times n. The network's sum also has paths that use one occurrence twice, which no draw can do. If
 * a share v of it is <em>valid</em>, then the tries until a valid path is drawn have the mean 1 /
 * v.
 *
 * <p>That share is tiny if one fault serves two steps of the likeliest paths. So a pilot looks for
 * such <em>clashes</em>. Each doubles the <em>cases</em> that are summed, by barring one of its two
 * steps or the other.
 */
final class ShotImportance {
  private static final int VALID_PATHS = 3;
  private static final int MOST_TRIES = 3000;
  private static final int PILOT_TRIES = 50;
  private static final int MOST_CLASHES = 5;

  private final PathNetwork network;
  private final PathNetwork.Sums[] sums = new PathNetwork.Sums[1 << MOST_CLASHES];

  /** For each case, the sum of the totals so far. */
  private final double[] totals = new double[sums.length];

  /** The two steps of each clash. A case has a bit for each, which says which is barred. */
  private final IntList clashes = new IntList();

  private final BitSet barred = new BitSet();
  private boolean isTooLow;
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
    Arrays.setAll(sums, each -> network.new Sums());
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
    clashes.clear();
    double sum = sumCases();
    while (cases() < sums.length && findsClash(path, random)) {
      sum = sumCases();
    }
    int tries = 0;
    int valid = 0;
    for (; valid < VALID_PATHS && tries < MOST_TRIES; tries++) {
      draw(path, random);
      valid += isValid(path, random) && isCounted(path, random) ? 1 : 0;
    }
    Arrays.stream(clashes.toArray()).forEach(barred::clear);
    isTooLow = valid < VALID_PATHS;
    for (int i = 0; i < faults.size(); i++) {
      int fault = faults.get(i);
      occurrences[fault] = 0;
      for (int one = steps.stepsOf.start(fault); one < steps.stepsOf.end(fault); one++) {
        int edge = steps.edges[steps.stepsOf.column(one)];
        factors[edge] = gapFactor(edge);
      }
    }
    if (isTooLow) {
      // No path is known to have added these faults, so a move may take none of them away.
      for (int i = 0; i < path.steps.size(); i++) {
        path.steps.set(i, steps.starts[steps.edges[path.steps.get(i)]]);
      }
    }
    return tries / (VALID_PATHS * sum);
  }

  /** Says whether the last estimate ran out of tries, and so may be far too low. */
  boolean isTooLow() {
    return isTooLow;
  }

  private int cases() {
    return 1 << (clashes.size() / 2);
  }

  private double sumCases() {
    for (int each = 0; each < cases(); each++) {
      enter(each);
      totals[each] = sums[each].of(factors);
    }
    CumulativeWeights.accumulate(totals, 0, cases());
    return totals[cases() - 1];
  }

  /** Sets the barred steps and the factors to those of a case. */
  private void enter(int chosen) {
    for (int i = 0; i < clashes.size(); i++) {
      barred.clear(clashes.get(i));
    }
    for (int i = 0; i < clashes.size() / 2; i++) {
      barred.set(clashes.get(2 * i + (chosen >> i & 1)));
    }
    for (int i = 0; i < clashes.size(); i++) {
      int edge = steps.edges[clashes.get(i)];
      factors[edge] = gapFactor(edge);
      for (int step = steps.starts[edge] + 1; step < steps.starts[edge + 1]; step++) {
        factors[edge] += count(step) * weights.factor(step);
      }
    }
  }

  private int count(int step) {
    int count = occurrences[steps.faults[step]];
    return count > 0 && barred.get(step) ? 0 : count;
  }

  private void draw(DrawnPath path, SplittableRandom random) {
    int chosen = cases() == 1 ? 0 : CumulativeWeights.draw(totals, 0, cases(), random);
    enter(chosen);
    path.draw(network, sums[chosen], edge -> drawStep(edge, random), random);
  }

  /** If no path of the pilot is valid, adds a clash of the last, and says whether it had one. */
  private boolean findsClash(DrawnPath path, SplittableRandom random) {
    for (int tries = 0; tries < PILOT_TRIES; tries++) {
      draw(path, random);
      if (isValid(path, random)) {
        return false;
      }
    }
    for (int first : path.steps.toArray()) {
      int fault = steps.faults[first];
      for (int second : path.steps.toArray()) {
        if (first < second
            && fault == steps.faults[second]
            && fault != Steps.NO_FAULT
            && occurrences[fault] == 1) {
          clashes.add(first, second);
          return true;
        }
      }
    }
    return false;
  }

  /** A path with neither step of a clash is in twice as many cases, so it counts half the time. */
  private boolean isCounted(DrawnPath path, SplittableRandom random) {
    for (int i = 0; i < clashes.size(); i += 2) {
      if (!path.steps.contains(clashes.get(i))
          && !path.steps.contains(clashes.get(i + 1))
          && random.nextBoolean()) {
        return false;
      }
    }
    return true;
  }

  private int drawStep(int edge, SplittableRandom random) {
    int chosen = steps.starts[edge];
    double left = random.nextDouble() * factors[edge] - gapFactor(edge);
    for (int step = chosen + 1; left > 0 && step < steps.starts[edge + 1]; step++) {
      int count = count(step);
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
