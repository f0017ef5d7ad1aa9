package org.cellulate.noise;

import java.util.Locale;

/**
 * One line of a model, before its shifts are applied.
 *
 * @param targets detectors and numbers as themselves, {@link #SEPARATOR}, or {@link #observable}s
 */
record DemInstruction(Kind kind, int line, String tag, double[] arguments, int[] targets) {
  static final int SEPARATOR = -1;

  /** Stim's format has no channels, so a tag that other readers pass over marks their cases. */
  static final String EXCLUDES_PREVIOUS = "excludes-previous";

  /** The tag of the first case of a heralded channel. */
  static final String HERALDED = "heralded";

  enum Kind {
    ERROR,
    DETECTOR,
    LOGICAL_OBSERVABLE,
    SHIFT_DETECTORS,
    REPEAT;

    final String word = name().toLowerCase(Locale.ROOT);
  }

  /** Turns an observable's number into its target, and back. */
  static int observable(int number) {
    return -2 - number;
  }
}
