package org.cellulate.noise;

import java.util.List;
import java.util.Locale;

/**
 * One line of a model, before its shifts are applied.
 *
 * @param targets detectors and numbers as themselves, {@link #SEPARATOR}, or {@link #observable}s
 * @param body what a {@code repeat} repeats
 */
record DemInstruction(
    Kind kind, int line, double[] arguments, int[] targets, List<DemInstruction> body) {
  static final int SEPARATOR = -1;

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
