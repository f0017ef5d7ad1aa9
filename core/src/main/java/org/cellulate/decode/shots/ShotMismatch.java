package org.cellulate.decode.shots;

import org.cellulate.BadInputException;

/** The cause of a refusal of shots that are not in the format or shape that was expected. */
public final class ShotMismatch extends Exception {
  private static final long serialVersionUID = 1;

  /** What is most likely wrong, so that a caller can name its own way to mend it. */
  public enum Suspect {
    /** The format of the detection events, or the model. */
    EVENT_FORMAT,
    /** The format of the observables' own file, or the model. */
    OBSERVABLE_FORMAT,
    /** Whether the observables follow the detectors. */
    APPENDED_OBSERVABLES
  }

  private final Suspect suspect;

  private ShotMismatch(Suspect suspect) {
    this.suspect = suspect;
  }

  /** {@code otherFits} says whether the file would do with the other choice of observables. */
  static BadInputException refusal(String message, ShotShape expected, boolean otherFits) {
    Suspect ofEvents = otherFits ? Suspect.APPENDED_OBSERVABLES : Suspect.EVENT_FORMAT;
    return new BadInputException(
        message,
        new ShotMismatch(expected.detectors() == 0 ? Suspect.OBSERVABLE_FORMAT : ofEvents));
  }

  public Suspect suspect() {
    return suspect;
  }
}
