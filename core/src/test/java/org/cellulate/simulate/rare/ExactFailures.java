package org.cellulate.simulate.rare;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cellulate.internal.support.IntList;
import org.cellulate.noise.ErrorModel;
import org.cellulate.simulate.sampling.FailureOracle;
import org.cellulate.simulate.sampling.FaultSpace;

/**
 * Faults on a line, where neighbours share a detector, and a rule of failure that reads only which
 * of a few <em>decisive</em> faults occur. Every chance is then a sum over the sets of those.
 */
final class ExactFailures {
  static final int FAULTS = 120;

  /** Two groups of four, far apart, and one fault in no region. */
  static final int[] DECISIVE = {13, 14, 15, 16, 73, 74, 75, 76, 119};

  final double[] means = new double[FAULTS];
  final FaultSpace space;
  final FaultNeighbours neighbours;
  final JobContext context;

  /** The decisive faults have unequal means, from about half of {@code mean} to twice it. */
  ExactFailures(double mean) {
    Arrays.fill(means, 0.05);
    for (int i = 0; i < DECISIVE.length; i++) {
      means[DECISIVE[i]] = mean * Math.exp(0.7 * Math.sin(3 * i + 1));
    }
    ErrorModel.Builder line = ErrorModel.builder();
    for (int fault = 0; fault < FAULTS; fault++) {
      line.detector(fault).detector(fault + 1).endError(0.1);
    }
    FailureOracle oracle = faults -> failureChance(decisive(faults));
    space = new FaultSpace(means, line.build(), error -> error, 0.5, () -> false, () -> oracle);
    neighbours = new FaultNeighbours(space);
    context = new JobContext(space);
    context.start(1, System.nanoTime() + Long.MAX_VALUE / 2);
    context.level.moveTo(NoiseScaling.uniform(means), 0);
  }

  /** Returns a bit for each decisive fault that occurs. */
  static int decisive(IntList faults) {
    int set = 0;
    for (int i = 0; i < faults.size(); i++) {
      int index = Arrays.binarySearch(DECISIVE, faults.get(i));
      set |= index < 0 ? 0 : 1 << index;
    }
    return set;
  }

  /**
   * Three of a group fail, unless the last fault cures that. Two of a group fail half the time, but
   * only with the last fault, so they fail in no region.
   */
  static double failureChance(int set) {
    int most = Math.max(Integer.bitCount(set & 0xf), Integer.bitCount(set & 0xf0));
    boolean last = set >> 8 == 1;
    return most >= 3 && !last ? 1 : most == 2 && last ? 0.5 : 0;
  }

  /** Returns the chance that just this set of the decisive faults occurs. */
  double chance(int set) {
    double product = 1;
    for (int i = 0; i < DECISIVE.length; i++) {
      double absent = Math.exp(-means[DECISIVE[i]]);
      product *= (set >> i & 1) == 1 ? 1 - absent : absent;
    }
    return product;
  }

  double sum(IntToDoubleFunction term) {
    return IntStream.range(0, 1 << DECISIVE.length)
        .mapToDouble(set -> chance(set) * term.applyAsDouble(set))
        .sum();
  }

  double rate() {
    return sum(ExactFailures::failureChance);
  }
}
