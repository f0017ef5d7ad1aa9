package org.cellulate.search;

import java.time.Duration;
import org.cellulate.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * How long a search runs. It ends at the first limit that it meets.
 *
 * @param time the longest time, if there is one. Without one, the seed alone decides the result
 * @param steps the most moves to try
 * @param seed the seed of the random numbers
 * @param threads how many threads to use
 */
public record Budget(@Nullable Duration time, long steps, long seed, int threads) {
  public Budget {
    if (steps < 0 || threads < 1 || (time != null && time.isNegative())) {
      throw new BadInputException(
          "a search needs at least one thread, and neither its time nor its steps can be negative.");
    }
  }

  public static Budget ofTime(Duration time, long seed, int threads) {
    return new Budget(time, Long.MAX_VALUE, seed, threads);
  }

  public static Budget ofSteps(long steps, long seed, int threads) {
    return new Budget(null, steps, seed, threads);
  }
}
