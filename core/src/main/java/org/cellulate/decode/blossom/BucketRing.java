package org.cellulate.decode.blossom;

/**
 * One level of the {@link EventQueue}: 4,096 buckets in a ring, each of which holds the head of a
 * list.
 */
final class BucketRing {
  static final int BITS = 12;
  static final int BUCKETS = 1 << BITS;

  /** Zero for an empty bucket. */
  private final int[] heads = new int[BUCKETS];

  /** A bit for each bucket that is not empty. */
  private final long[] usedBuckets = new long[BUCKETS / Long.SIZE];

  /** A bit for each word of {@link #usedBuckets} that is not zero. */
  private long usedWords;

  boolean isEmpty() {
    return usedWords == 0;
  }

  /** Makes {@code entry} the head of a bucket, and returns the old head. */
  int push(int bucket, int entry) {
    int old = heads[bucket];
    heads[bucket] = entry;
    usedBuckets[bucket >> 6] |= 1L << bucket;
    usedWords |= 1L << (bucket >> 6);
    return old;
  }

  /** Empties a bucket, and returns its head. */
  int take(int bucket) {
    int head = heads[bucket];
    heads[bucket] = 0;
    long rest = usedBuckets[bucket >> 6] & ~(1L << bucket);
    usedBuckets[bucket >> 6] = rest;
    usedWords &= ~((rest == 0 ? 1L : 0L) << (bucket >> 6));
    return head;
  }

  /** Returns the first bucket in use from {@code bucket} on, going round. There must be one. */
  int nextUsed(int bucket) {
    long here = usedBuckets[bucket >> 6] >>> bucket;
    if (here != 0) {
      return bucket + Long.numberOfTrailingZeros(here);
    }
    int after = (bucket >> 6) + 1;
    int word = (after + Long.numberOfTrailingZeros(Long.rotateRight(usedWords, after))) & 63;
    return (word << 6) + Long.numberOfTrailingZeros(usedBuckets[word]);
  }

  void clear() {
    while (!isEmpty()) {
      take(nextUsed(0));
    }
  }
}
