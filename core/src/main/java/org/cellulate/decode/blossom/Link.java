package org.cellulate.decode.blossom;

/**
 * A path between two detection events with a direction, as an {@code int}: where {@link
 * CompressedEdges} keeps it, which is even, plus one if it runs against the way it was made.
 */
final class Link {
  private Link() {}

  static int reverse(int link) {
    return link ^ 1;
  }

  /** Returns the same path, in the direction in which it was made. */
  static int forward(int link) {
    return link & ~1;
  }

  static boolean isForward(int link) {
    return countIfForward(link) == 1;
  }

  /** Returns 1 or 0, for loops that cannot afford a branch. */
  static int countIfForward(int link) {
    return ~link & 1;
  }
}
