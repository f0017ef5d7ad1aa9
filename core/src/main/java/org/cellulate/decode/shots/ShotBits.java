package org.cellulate.decode.shots;

/**
 * The bits of a shot that starts at byte {@code from} of some rows, in the layout of {@code b8}.
 */
final class ShotBits {
  private ShotBits() {}

  static boolean isSet(byte[] rows, int from, int bit) {
    return ((rows[from + (bit >> 3)] >> (bit & 7)) & 1) != 0;
  }

  static void flip(byte[] rows, int from, int bit) {
    rows[from + (bit >> 3)] ^= (byte) (1 << (bit & 7));
  }
}
