package org.cellulate.decode.blossom;

/**
 * A region's level as a line in time, packed in a {@code long}: its value at time zero above its
 * {@link Motion}. A region that starts to grow from level 5 at time 12 is (-7, GROWING).
 */
final class Level {
  private Level() {}

  /** Returns the line that has {@code value} at time {@code now}. */
  static long of(int value, int motion, int now) {
    return ((long) (value - now * Motion.speed(motion)) << Integer.SIZE) | motion;
  }

  static int motion(long level) {
    return (int) level;
  }

  /** Returns the value at time zero, which a frozen region has at every time. */
  static int atZero(long level) {
    return (int) (level >> Integer.SIZE);
  }

  static int at(long level, int now) {
    return atZero(level) + now * Motion.speed(motion(level));
  }

  /** As {@link #at} but cheaper, and wrong for a shrinking region. */
  static int unlessShrinkingAt(long level, int now) {
    return atZero(level) + (now & -motion(level));
  }
}
