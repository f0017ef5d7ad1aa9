package org.cellulate.decode.blossom;

/**
 * Who covers a node, packed in a {@code long}: the node's offset above its region. The node's reach
 * is its offset plus the region's {@link Level}, so a region moves without a visit to its nodes.
 */
final class Cover {
  private Cover() {}

  static long of(int offset, int region) {
    return ((long) offset << Integer.SIZE) | region;
  }

  static int offset(long cover) {
    return (int) (cover >> Integer.SIZE);
  }

  static int region(long cover) {
    return (int) cover;
  }

  /** Returns what to add to a cover to move it between two regions and raise its offset. */
  static long change(int rise, int from, int to) {
    return of(rise, to) - from;
  }
}
