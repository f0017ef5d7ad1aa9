package org.cellulate.decode.matching;

import org.cellulate.internal.support.IntList;

/** A set of {@link WholeErrors} with its weight and signature, in space that is used again. */
final class Explanation {
  /** Its causes, rising. */
  final IntList causes = new IntList();

  double weight;
  long low;
  long high;

  void clear() {
    causes.clear();
    weight = 0;
    low = 0;
    high = 0;
  }

  void copy(Explanation other) {
    causes.clear();
    causes.addAll(other.causes);
    weight = other.weight;
    low = other.low;
    high = other.high;
  }

  boolean contains(int cause) {
    int from = 0;
    for (int to = causes.size(); from < to; ) {
      int middle = (from + to) >>> 1;
      if (causes.get(middle) < cause) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from < causes.size() && causes.get(from) == cause;
  }

  boolean predicts(long otherLow, long otherHigh) {
    return low == otherLow && high == otherHigh;
  }
}
