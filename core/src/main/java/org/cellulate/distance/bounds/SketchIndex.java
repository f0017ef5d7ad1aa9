package org.cellulate.distance.bounds;

import java.util.function.IntConsumer;
import org.cellulate.gf2.algebra.Metric;

/**
 * A sketch is a vector's bits on up to 64 columns. This finds the sketches that differ from a given
 * one on at most a few qubits. Cut into one block more than that, two such sketches agree on a
 * whole block, so each block has a table by its value: multi-index hashing.
 */
final class SketchIndex {
  private static final int MAX_BLOCK_BITS = 14;

  /** A look-up in a table costs about as much as scanning this many sketches. */
  private static final int LOOK_UP = 16;

  private final long[] sketches;
  private final Metric metric;
  private final int slack;
  private final int bits;

  // For each block: where each value's bucket starts, and the buckets' indices and sketches.
  private final int[][] starts;
  private final int[][] indices;
  private final long[][] sorted;

  SketchIndex(long[] sketches, InformationSet set, int slack) {
    this.sketches = sketches;
    this.slack = slack;
    metric = set.metric;
    bits = blockBits(set, slack);
    int blocks = scannedShare(set, slack) < 1 ? slack + 1 : 0;
    starts = new int[blocks][(1 << bits) + 1];
    indices = new int[blocks][sketches.length];
    sorted = new long[blocks][sketches.length];
    for (int block = 0; block < blocks; block++) {
      int[] ends = starts[block];
      for (long sketch : sketches) {
        ends[value(sketch, block)]++;
      }
      for (int value = 1; value < ends.length; value++) {
        ends[value] += ends[value - 1];
      }
      for (int index = sketches.length - 1; index >= 0; index--) {
        int at = --ends[value(sketches[index], block)];
        indices[block][at] = index;
        sorted[block][at] = sketches[index];
      }
    }
  }

  private static int blockBits(InformationSet set, int slack) {
    return Math.min(MAX_BLOCK_BITS, set.sketchQubits / (slack + 1) * set.metric.columnsPerQubit());
  }

  /** Estimates the cost of a search by tables, as a share of that of scanning every sketch. */
  static double scannedShare(InformationSet set, int slack) {
    return Math.min(1, 2.0 * (slack + 1) / (1 << blockBits(set, slack)));
  }

  private int value(long sketch, int block) {
    return (int) (sketch >>> (block * bits)) & ((1 << bits) - 1);
  }

  /** Reports once each of the first {@code count} sketches that is near {@code query}. */
  void find(long query, int count, IntConsumer found) {
    if (starts.length == 0 || count < LOOK_UP * starts.length) {
      for (int index = 0; index < count; index++) {
        if (metric.weight(query ^ sketches[index]) <= slack) {
          found.accept(index);
        }
      }
      return;
    }
    for (int block = 0; block < starts.length; block++) {
      int value = value(query, block);
      int end = starts[block][value + 1];
      int[] index = indices[block];
      long[] bucket = sorted[block];
      for (int at = starts[block][value]; at < end && index[at] < count; at++) {
        long difference = query ^ bucket[at];
        if (metric.weight(difference) <= slack && firstEqualBlock(difference) == block) {
          found.accept(index[at]);
        }
      }
    }
  }

  private int firstEqualBlock(long difference) {
    int block = 0;
    while (value(difference, block) != 0) {
      block++;
    }
    return block;
  }
}
