package org.cellulate.simulate.rare;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How each fault's mean rises with the log scale. At 0 it is the true mean. Its logarithm then
 * rises at the fault's <em>slope</em>, until the mean is 1.
 */
final class NoiseScaling implements Serializable {
  private static final long serialVersionUID = 1;

  final double[] means;
  private final double[] slopes;
  private final double[] maxLog;

  NoiseScaling(double[] means, double[] slopes) {
    this.means = means;
    this.slopes = slopes;
    maxLog = Arrays.stream(means).map(NoiseScaling::maxLog).toArray();
  }

  /** Multiplies every mean alike, which keeps the order of failures with as many faults. */
  static NoiseScaling uniform(double[] means) {
    return new NoiseScaling(means, Arrays.stream(means).map(mean -> 1).toArray());
  }

  /** Returns how far the logarithm of a mean may rise. */
  static double maxLog(double mean) {
    return mean > 0 && mean < 1 ? -Math.log(mean) : 0;
  }

  double slope(int fault) {
    return slopes[fault];
  }

  /** Returns the logarithm of the factor on a fault's mean. */
  double log(int fault, double logScale) {
    double free = logScale * slopes[fault];
    return free < maxLog[fault] ? free : maxLog[fault];
  }

  /** Returns the log scale above which nothing changes. */
  double maxLogScale() {
    return IntStream.range(0, means.length).mapToDouble(f -> maxLog[f] / slopes[f]).max().orElse(0);
  }

  /** Returns the variance, over shots at a level, of the slope of a shot's log likelihood. */
  double variance(NoiseLevel level, double logScale) {
    double sum = 0;
    for (int fault = 0; fault < means.length; fault++) {
      if (logScale * slopes[fault] <= maxLog[fault]) {
        sum += level.mean(fault) * slopes[fault] * slopes[fault];
      }
    }
    return sum;
  }
}
