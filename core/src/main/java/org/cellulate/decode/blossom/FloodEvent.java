package org.cellulate.decode.blossom;

/**
 * What stopped the {@link Flooder}, as an {@code int}. A collision is the {@link Link} from a
 * growing region to what it touched, which is positive. A region with no radius left is minus its
 * number.
 */
final class FloodEvent {
  /** Nothing will ever happen again. */
  static final int STUCK = Integer.MIN_VALUE;

  private FloodEvent() {}

  static int spent(int region) {
    return -region;
  }

  static boolean isCollision(int event) {
    return event > 0;
  }

  static int spentRegion(int event) {
    return -event;
  }
}
