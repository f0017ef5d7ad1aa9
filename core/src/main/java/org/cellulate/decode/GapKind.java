package org.cellulate.decode;

import java.util.Locale;

/** What the number that a decoder gives for an observable's gap is. */
public enum GapKind {
  /** The gap itself, under the weights of the decoder's graph. */
  EXACT,

  /** The gap is this or more. So a shot that passes a least gap does have it. */
  LOWER_BOUND,

  /** An estimate g, scaled so that the prediction is wrong with a chance near 1 / (1 + e^g). */
  CALIBRATED;

  /** Returns the name in outputs: {@code exact}, {@code lower-bound} or {@code calibrated}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
