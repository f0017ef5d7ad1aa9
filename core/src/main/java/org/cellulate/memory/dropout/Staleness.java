package org.cellulate.memory.dropout;

import java.util.Arrays;

/**
 * What it costs to measure a piece in just some rounds of each period: the sum of the squared gaps.
 * A perfect chip measures every other round, and nothing is gained by doing better.
 */
final class Staleness {
  private final int period;

  /** The costs of the sets within the first four rounds, which are nearly all that are asked. */
  private final int[] common = new int[16];

  Staleness(int period) {
    this.period = period;
    Arrays.setAll(common, this::sum);
  }

  int usual() {
    return 2 * period;
  }

  /** Returns the cost of one or more rounds, given as a bit for each. */
  int of(long rounds) {
    return rounds < common.length ? common[(int) rounds] : sum(rounds);
  }

  private int sum(long rounds) {
    int sum = 0;
    int previous = Long.SIZE - 1 - Long.numberOfLeadingZeros(rounds) - period;
    for (long left = rounds; left != 0; left &= left - 1) {
      int gap = Long.numberOfTrailingZeros(left) - previous;
      sum += gap * Math.max(gap, 2);
      previous += gap;
    }
    return sum;
  }
}
