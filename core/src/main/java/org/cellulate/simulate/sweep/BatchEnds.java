package org.cellulate.simulate.sweep;

import java.io.Serializable;

/**
 * Where the batches of a stream end. A point stops for its errors only there, so these places
 * depend on nothing but the experiment. Batches grow with the shots before them, which keeps both
 * the overshoot and the bookkeeping small.
 */
record BatchEnds(long largest) implements Serializable {
  private static final long SMALLEST = 256;
  private static final int SHOTS_BEFORE_PER_SHOT = 32;

  /** The work in the largest batch, and the least in any shot, as numbers of errors to decode. */
  private static final double BATCH_WORK = 1 << 15;

  private static final double LEAST_WORK = 0.25;

  static BatchEnds of(double workPerShot) {
    return new BatchEnds(
        Long.highestOneBit((long) Math.max(1, BATCH_WORK / (LEAST_WORK + workPerShot))));
  }

  /** Returns the end of the batch that holds {@code shot}. */
  long endAfter(long shot) {
    long grown = Long.highestOneBit(shot) / SHOTS_BEFORE_PER_SHOT;
    long size = Math.min(largest, Math.max(SMALLEST, grown));
    return (shot / size + 1) * size;
  }
}
