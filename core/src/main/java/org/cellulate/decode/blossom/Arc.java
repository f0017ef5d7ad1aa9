package org.cellulate.decode.blossom;

/**
 * One direction of an edge, packed in a {@code long}: its length above the node that it leads to.
 * Sorting arcs thus puts the shortest first.
 */
public final class Arc {
  /** The greatest length. Lengths are even, so that two growing regions meet at a whole time. */
  public static final int MAX_LENGTH = EventQueue.MAX_DELAY;

  private Arc() {}

  public static long of(int length, int target) {
    return ((long) length << Integer.SIZE) | target;
  }

  public static int length(long arc) {
    return (int) (arc >> Integer.SIZE);
  }

  public static int target(long arc) {
    return (int) arc;
  }

  public static long withLength(long arc, int length) {
    return of(length, target(arc));
  }
}
