package org.cellulate.decode.engine;

import org.cellulate.internal.support.WordTable;

/** A hash that stands in for random numbers, so that a shot's answer depends on the shot alone. */
public final class SeededHash {
  private SeededHash() {}

  /** Returns a number from 0 up to, but never, {@code bound}. */
  public static int below(int bound, long seed, int value) {
    return (int) (((WordTable.scramble((seed << 32) + value) >>> 32) * bound) >>> 32);
  }
}
