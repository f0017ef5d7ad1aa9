package org.cellulate.memory;

import java.util.List;

/**
 * What is known of a memory's circuit distance: a proved lower bound, and faults that flip an
 * observable unseen.
 *
 * @param graphlike the distance over faults of at most two detectors, or 0 if it is not known
 * @param whyNone if there is no witness, the words that stand for the distance
 */
record MemoryDistance(int lower, List<MemoryFault> witness, int graphlike, String whyNone) {
  static MemoryDistance none(String why) {
    return new MemoryDistance(0, List.of(), 0, why);
  }

  boolean isProved() {
    return lower > 0 && lower == witness.size();
  }
}
