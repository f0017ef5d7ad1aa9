package org.cellulate.decode;

import org.cellulate.BadInputException;

/**
 * The cause of a {@link BadInputException} about shots that lack the expected format or length. It
 * says which setting is most likely wrong, so that a program can name its own option for that.
 */
public final class ShotMismatch extends Exception {
  private static final long serialVersionUID = 1;

  /** A setting of a {@link ShotDecoding}. */
  public enum Setting {
    /** The format of the detection events, or the model. */
    EVENT_FORMAT,
    /** The format of the observables' own file, or the model. */
    OBSERVABLE_FORMAT,
    /** Whether the observables follow the detectors. */
    APPENDED_OBSERVABLES
  }

  private final Setting setting;

  /** Says that {@code setting} is most likely wrong. */
  public ShotMismatch(Setting setting) {
    this.setting = setting;
  }

  /** Returns the setting that is most likely wrong. */
  public Setting setting() {
    return setting;
  }
}
