package org.cellulate.simulate.rare;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * How the noise rises with a <em>height</em>. At height 0 each fault has its true mean. The mean's
 * logarithm then rises in a straight line, until the fault strikes once in a shot.
 */
final class Boost {
  final double[] means;
  private final double[] slopes;
  private final double[] headroom;

  private Boost(double[] means, DoubleUnaryOperator slopeOfHeadroom) {
    this.means = means;
    headroom =
        Arrays.stream(means).map(mean -> mean > 0 && mean < 1 ? -Math.log(mean) : 0).toArray();
    slopes = Arrays.stream(headroom).map(slopeOfHeadroom).toArray();
  }

  /** Multiplies every mean alike, which keeps the order of failures with as many faults. */
  static Boost scaling(double[] means) {
    return new Boost(means, room -> 1);
  }

  /** Raises every mean to one power, which keeps the likeliest failure the likeliest. */
  static Boost tempering(double[] means) {
    double most = Arrays.stream(scaling(means).headroom).max().orElse(0);
    return new Boost(means, room -> room > 0 ? room / most : 1);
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

  /** Returns the variance, over shots at a rung, of the slope of a shot's log likelihood. */
  double variance(Rung rung, double height) {
    double sum = 0;
    for (int fault = 0; fault < means.length; fault++) {
      if (height * slopes[fault] <= headroom[fault]) {
        sum += rung.mean(fault) * slopes[fault] * slopes[fault];
      }
    }
    return sum;
  }
}
