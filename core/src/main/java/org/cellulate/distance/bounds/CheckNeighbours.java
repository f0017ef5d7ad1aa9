package org.cellulate.distance.bounds;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cellulate.gf2.algebra.Packed;
import org.cellulate.internal.support.IntList;

/** For each check, the checks that share a fault with it, as the nonzero words of a bit set. */
final class CheckNeighbours {
  private final int[] starts;
  private final int[] words;
  private final long[] masks;

  CheckNeighbours(TannerGraph faults, Deadline deadline) {
    int checks = faults.faultsOfCheck.rows();
    starts = new int[checks + 1];
    IntList allWords = new IntList();
    LongStream.Builder allMasks = LongStream.builder();
    long[] near = new long[Packed.words(checks)];
    for (int check = 0; check < checks; check++) {
      deadline.check();
      for (int fault : faults.faultsOfCheck.row(check)) {
        for (int other : faults.checksOfFault.row(fault)) {
          if (near[other >> 6] == 0) {
            allWords.add(other >> 6);
          }
          near[other >> 6] |= 1L << other;
        }
      }
      starts[check + 1] = allWords.size();
      for (int at = starts[check]; at < starts[check + 1]; at++) {
        allMasks.add(near[allWords.get(at)]);
        near[allWords.get(at)] = 0;
      }
    }
    words = allWords.toArray();
    masks = allMasks.build().toArray();
  }

  /** Returns how many steps the constructor takes. */
  static double cost(TannerGraph faults) {
    return IntStream.range(0, faults.count())
        .mapToDouble(fault -> Math.pow(faults.checksOfFault.weight(fault), 2))
        .sum();
  }

  /**
   * Says whether clearing {@code syndrome} takes more than {@code room} faults, because that many
   * of its checks have no fault in common. Only the first {@code used} of the words that {@code
   * inUse} lists may be nonzero. Overwrites {@code scratch}.
   */
  boolean needsMoreThan(int room, long[] syndrome, int[] inUse, int used, long[] scratch) {
    for (int i = 0; i < used; i++) {
      scratch[inUse[i]] = syndrome[inUse[i]];
    }
    int needed = 0;
    for (int i = 0; i < used; i++) {
      int word = inUse[i];
      while (scratch[word] != 0) {
        if (++needed > room) {
          return true;
        }
        int check = word * Long.SIZE + Long.numberOfTrailingZeros(scratch[word]);
        for (int at = starts[check]; at < starts[check + 1]; at++) {
          scratch[words[at]] &= ~masks[at];
        }
      }
    }
    return false;
  }
}
