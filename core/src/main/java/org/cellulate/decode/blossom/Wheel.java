package org.cellulate.decode.blossom;

/** 4,096 slots that each hold the head of a list, and a bitmap to find the next that is in use. */
final class Wheel {
  static final int BITS = 12;
  static final int SLOTS = 1 << BITS;

  /** Zero for an empty slot. */
  private final int[] heads = new int[SLOTS];

  private final long[] usedSlots = new long[SLOTS / Long.SIZE];
  private long usedWords;

  boolean isEmpty() {
    return usedWords == 0;
  }

  /** Makes {@code entry} the head of a slot, and returns the old head. */
  int push(int slot, int entry) {
    int old = heads[slot];
    heads[slot] = entry;
    usedSlots[slot >> 6] |= 1L << slot;
    usedWords |= 1L << (slot >> 6);
    return old;
  }

  /** Empties a slot, and returns its head. */
  int take(int slot) {
    int head = heads[slot];
    heads[slot] = 0;
    long rest = usedSlots[slot >> 6] & ~(1L << slot);
    usedSlots[slot >> 6] = rest;
    usedWords &= ~((rest == 0 ? 1L : 0L) << (slot >> 6));
    return head;
  }

  /** Returns the first slot in use from {@code slot} on, going round. There must be one. */
  int nextUsed(int slot) {
    long here = usedSlots[slot >> 6] >>> slot;
    if (here != 0) {
      return slot + Long.numberOfTrailingZeros(here);
    }
    int after = (slot >> 6) + 1;
    int word = (after + Long.numberOfTrailingZeros(Long.rotateRight(usedWords, after))) & 63;
    return (word << 6) + Long.numberOfTrailingZeros(usedSlots[word]);
  }

  void clear() {
    while (!isEmpty()) {
      take(nextUsed(0));
    }
  }
}
