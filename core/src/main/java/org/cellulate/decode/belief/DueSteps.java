package org.cellulate.decode.belief;

/**
 * The steps of an elimination that have yet to reduce a column. It is a set of bits with a second
 * set that marks the words in use, which is many times faster here than a heap.
 */
final class DueSteps {
  private final long[] words;
  private final long[] usedWords;

  /** No word of {@link #usedWords} below this has a bit set. */
  private int floor;

  private int size;

  DueSteps(int steps) {
    words = new long[steps / Long.SIZE + 1];
    usedWords = new long[words.length / Long.SIZE + 1];
  }

  boolean isEmpty() {
    return size == 0;
  }

  void toggle(int step) {
    int word = step >>> 6;
    floor = size == 0 ? word >>> 6 : Math.min(floor, word >>> 6);
    long before = words[word];
    words[word] ^= 1L << step;
    size += 1 - 2 * (int) ((before >>> step) & 1);
    if (before == 0 || words[word] == 0) {
      usedWords[word >>> 6] ^= 1L << word;
    }
  }

  int removeOldest() {
    while (usedWords[floor] == 0) {
      floor++;
    }
    int word = floor * Long.SIZE + Long.numberOfTrailingZeros(usedWords[floor]);
    int step = word * Long.SIZE + Long.numberOfTrailingZeros(words[word]);
    toggle(step);
    return step;
  }
}
