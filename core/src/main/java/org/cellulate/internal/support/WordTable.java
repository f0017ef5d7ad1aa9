package org.cellulate.internal.support;

import java.util.Arrays;

/**
 * Numbers keys of 128 bits in the order in which they are first seen, by open addressing. The
 * collection libraries have no primitive map with so wide a key, and an object for each would cost
 * more than all the rest of error analysis.
 */
public final class WordTable {
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  /** Half of a key's hash above its number plus one, or zero. A probe seldom reads a key. */
  private long[] slots = new long[64];

  /** The low and the high word of each key. */
  private long[] keys = new long[64];

  private int count;

  /** Returns a word that looks random, and is zero for zero alone: the finaliser of SplitMix64. */
  public static long scramble(long word) {
    long mixed = word * GOLDEN_RATIO;
    mixed = (mixed ^ (mixed >>> 30)) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
    return mixed ^ (mixed >>> 31);
  }

  /** Returns a key's number, which is the old {@link #count} if the key is new. */
  public int number(long low, long high) {
    int hash = hash(low, high);
    int slot = slotOf(hash, low, high);
    if (slots[slot] != 0) {
      return (int) slots[slot] - 1;
    }
    keys[2 * count] = low;
    keys[2 * count + 1] = high;
    slots[slot] = (long) hash << Integer.SIZE | ++count;
    if (2 * count == slots.length) {
      grow();
    }
    return count - 1;
  }

  /** Returns a key's number, or -1. */
  public int find(long low, long high) {
    return (int) slots[slotOf(hash(low, high), low, high)] - 1;
  }

  public int count() {
    return count;
  }

  public long low(int number) {
    return keys[2 * number];
  }

  public long high(int number) {
    return keys[2 * number + 1];
  }

  private static int hash(long low, long high) {
    return (int) (((low ^ Long.rotateLeft(high * GOLDEN_RATIO, 29)) * GOLDEN_RATIO) >>> 32);
  }

  /** A slot comes from the top of the hash, so that growing moves the entries in order. */
  private int home(int hash) {
    return hash >>> Integer.numberOfLeadingZeros(slots.length - 1);
  }

  private int slotOf(int hash, long low, long high) {
    for (int slot = home(hash); ; slot = (slot + 1) & (slots.length - 1)) {
      long entry = slots[slot];
      if (entry == 0
          || ((int) (entry >>> Integer.SIZE) == hash
              && low((int) entry - 1) == low
              && high((int) entry - 1) == high)) {
        return slot;
      }
    }
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    keys = Arrays.copyOf(keys, slots.length);
    for (long entry : old) {
      if (entry != 0) {
        int slot = home((int) (entry >>> Integer.SIZE));
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = entry;
      }
    }
  }
}
