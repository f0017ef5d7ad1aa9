package org.cellulate.simulate.rare;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How the noise rises with a <em>height</em>. At height 0 each fault has its true mean. The mean's
 * logarithm then rises at the fault's <em>slope</em>, until the fault strikes once in a shot.
 */
final class NoiseScaling {
  final double[] means;
  private final double[] slopes;
  private final double[] headroom;

  NoiseScaling(double[] means, double[] slopes) {
    this.means = means;
    this.slopes = slopes;
    headroom = Arrays.stream(means).map(NoiseScaling::headroom).toArray();
  }

  /** Multiplies every mean alike, which keeps the order of failures with as many faults. */
  static NoiseScaling uniform(double[] means) {
    return new NoiseScaling(means, Arrays.stream(means).map(mean -> 1).toArray());
  }

  /** Raises every mean to one power, which keeps the likeliest failure the likeliest. */
  static NoiseScaling tempering(double[] means) {
    double[] rooms = Arrays.stream(means).map(NoiseScaling::headroom).toArray();
    double most = Arrays.stream(rooms).max().orElse(0);
    return new NoiseScaling(
        means, Arrays.stream(rooms).map(room -> room > 0 ? room / most : 1).toArray());
  }

  /** Returns how far the logarithm of a mean may rise. */
  static double headroom(double mean) {
    return mean > 0 && mean < 1 ? -Math.log(mean) : 0;
  }

  double slope(int fault) {
    return slopes[fault];
  }

  /** Returns the logarithm of the factor on a fault's mean. */
  double log(int fault, double height) {
    double free = height * slopes[fault];
    return free < headroom[fault] ? free : headroom[fault];
  }

  /** Returns the height above which nothing changes. */
  double ceiling() {
    return IntStream.range(0, means.length)
        .mapToDouble(f -> headroom[f] / slopes[f])
        .max()
        .orElse(0);
  }

  /** Returns the variance, over shots at a level, of the slope of a shot's log likelihood. */
  double variance(NoiseLevel level, double height) {
    double sum = 0;
    for (int fault = 0; fault < means.length; fault++) {
      if (height * slopes[fault] <= headroom[fault]) {
        sum += level.mean(fault) * slopes[fault] * slopes[fault];
      }
    }
    return sum;
  }
}
