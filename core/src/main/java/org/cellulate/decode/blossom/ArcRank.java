package org.cellulate.decode.blossom;

/**
 * Orders the arcs of one node, in an {@code int}: half an arc's length above its place among them.
 * The least rank thus says which arc is shortest, and finding it takes no branch.
 */
final class ArcRank {
  /** After every arc. */
  static final int LAST = Integer.MAX_VALUE;

  private static final int PLACE_BITS = 8;
  private static final int PLACES = 1 << PLACE_BITS;

  private ArcRank() {}

  /** Takes an even length. */
  static int of(int length, int place) {
    return (length << (PLACE_BITS - 1)) | (place & (PLACES - 1));
  }

  static int length(int rank) {
    return 2 * (rank >> PLACE_BITS);
  }

  /** Returns the arc's place, which is that of an earlier arc if a node has over 256. */
  static int place(int rank) {
    return rank & (PLACES - 1);
  }
}
