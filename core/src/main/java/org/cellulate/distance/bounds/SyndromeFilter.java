package org.cellulate.distance.bounds;

import java.util.SplittableRandom;
import org.cellulate.gf2.SparseMatrix;
import org.cellulate.gf2.algebra.Packed;

/**
 * Tells by one look-up that no single fault has a given syndrome. A syndrome's hash is the sum of a
 * random word for each of its checks, so a cluster's is the sum of its faults'.
 */
final class SyndromeFilter {
  private static final int BITS_PER_FAULT = 64;

  private final long[] hashes;
  private final long[] isTaken;
  private final int shift;

  SyndromeFilter(SparseMatrix checksOfFault) {
    long[] words = new SplittableRandom(0).longs(checksOfFault.columns()).toArray();
    hashes = new long[checksOfFault.rows()];
    long bits = Math.min(1 << 30, Long.highestOneBit(2L * hashes.length + 1) * BITS_PER_FAULT);
    shift = Long.numberOfLeadingZeros(bits - 1);
    isTaken = Packed.of(new int[] {0}, Packed.words((int) bits));
    for (int fault = 0; fault < hashes.length; fault++) {
      for (int one = checksOfFault.start(fault); one < checksOfFault.end(fault); one++) {
        hashes[fault] ^= words[checksOfFault.column(one)];
      }
      int bit = (int) (hashes[fault] >>> shift);
      isTaken[bit >> 6] |= 1L << bit;
    }
  }

  long hash(int fault) {
    return hashes[fault];
  }

  /** Is true for the empty syndrome and for that of any fault, and seldom for another. */
  boolean mayBeOneFault(long hash) {
    return Packed.has(isTaken, (int) (hash >>> shift));
  }
}
