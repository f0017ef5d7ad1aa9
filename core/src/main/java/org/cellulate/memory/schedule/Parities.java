package org.cellulate.memory.schedule;

import org.cellulate.internal.support.UnionFind;

/** Solves equations of the form "two bits are equal" and "two bits differ", in near linear time. */
final class Parities {
  /** Member 2b stands for "bit b is 0", and member 2b + 1 for "bit b is 1". */
  private final UnionFind equivalent;

  Parities(int bits) {
    equivalent = new UnionFind(2 * bits);
  }

  void relate(int first, int second, boolean differ) {
    int flip = differ ? 1 : 0;
    equivalent.union(2 * first, 2 * second + flip);
    equivalent.union(2 * first + 1, 2 * second + 1 - flip);
  }

  /** Returns a bit's value in one solution, or -1 if the equations on it contradict each other. */
  int value(int bit) {
    int zero = equivalent.find(2 * bit);
    int one = equivalent.find(2 * bit + 1);
    if (zero == one) {
      return -1;
    }
    return zero < one ? 0 : 1;
  }
}
