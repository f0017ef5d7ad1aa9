package org.cellulate.decode.blossom;

import java.util.Arrays;

/**
 * The paper's tracker: a priority queue of the times at which to look at nodes.
 *
 * <p>It is a bucket queue of two levels, with constant time for each operation, since no delay is
 * longer than an arc. The coarse level has a bucket for each <em>span</em> of 4,096 ticks, and the
 * fine one a bucket for each tick of the current span. A needless look is harmless, so an entry is
 * never withdrawn, and only a node's earliest one counts.
 */
public final class EventQueue {
  public static final int NONE = -1;
  static final int MAX_DELAY = (BucketRing.BUCKETS - 2) * BucketRing.BUCKETS;

  private static final int MASK = BucketRing.BUCKETS - 1;

  /** An entry is the next entry in its list, a node, and a tick within a span. */
  private static final int NODE = 1;

  private static final int TICK = 2;
  private static final int ENTRY = 3;

  private final BucketRing coarse = new BucketRing();
  private final BucketRing fine = new BucketRing();

  /** When each node is next looked at. A time in the past means never. */
  private final long[] due;

  private int[] entries = new int[256 * ENTRY];
  private int used;

  /** The list of entries for this very tick. */
  private int current;

  private long now;

  public EventQueue(int nodes) {
    due = new long[nodes];
  }

  /** Returns the time, which may wrap round: only differences mean anything. */
  int now() {
    return (int) now;
  }

  /** Returns the time in full. */
  public long clock() {
    return now;
  }

  /**
   * Forgets every entry, by moving the clock past them to the start of the coarse level's first
   * span.
   */
  public void restart() {
    coarse.clear();
    fine.clear();
    current = 0;
    used = ENTRY;
    long turn = (long) BucketRing.BUCKETS * BucketRing.BUCKETS;
    now = (now + 2 * turn) & -turn;
  }

  /** Has {@code node} looked at after {@code delay} at the latest. */
  public void schedule(int node, int delay) {
    long time = now + delay;
    long pending = due[node] - now;
    if ((pending | (delay - pending)) >= 0) {
      return;
    }
    due[node] = time;
    int entry = used;
    if (entry == entries.length) {
      entries = Arrays.copyOf(entries, 2 * entry);
    }
    used = entry + ENTRY;
    int tick = (int) time & MASK;
    entries[entry + NODE] = node;
    entries[entry + TICK] = tick;
    if (delay == 0) {
      entries[entry] = current;
      current = entry;
    } else if ((time ^ now) >>> BucketRing.BITS == 0) {
      entries[entry] = fine.push(tick, entry);
    } else {
      entries[entry] = coarse.push((int) (time >>> BucketRing.BITS) & MASK, entry);
    }
  }

  /** Moves the clock to the next entry and returns its node, or {@link #NONE}. */
  public int next() {
    while (current != 0 || advance()) {
      int node = entries[current + NODE];
      current = entries[current];
      if (due[node] == now) {
        due[node] = now - 1;
        return node;
      }
    }
    return NONE;
  }

  /** Moves the clock to the next tick that has entries, and says whether there is one. */
  private boolean advance() {
    if (fine.isEmpty()) {
      if (coarse.isEmpty()) {
        return false;
      }
      int span = (int) (now >>> BucketRing.BITS) & MASK;
      int bucket = coarse.nextUsed(span);
      now = (now & ~MASK) + ((long) ((bucket - span) & MASK) << BucketRing.BITS);
      int entry = coarse.take(bucket);
      if (entries[entry] == 0) {
        now += entries[entry + TICK];
        current = entry;
        return true;
      }
      while (entry != 0) {
        int next = entries[entry];
        entries[entry] = fine.push(entries[entry + TICK], entry);
        entry = next;
      }
    }
    int tick = fine.nextUsed((int) now & MASK);
    now = (now & ~MASK) + tick;
    current = fine.take(tick);
    return true;
  }
}
