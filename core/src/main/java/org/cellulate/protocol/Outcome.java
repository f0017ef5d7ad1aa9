package org.cellulate.protocol;

/**
 * One result at the beginning or end of a stage.
 *
 * @param stage the stage, from 0
 * @param index the number of a check in the stage's cycle, or for a readout, of a qubit
 */
public record Outcome(int stage, Moment moment, int index) {
  /** When in a stage a result is recorded, from first to last. */
  public enum Moment {
    FIRST_ROUND,
    LAST_ROUND,
    READOUT
  }

  /** Returns a number that rises with the stage and the moment. */
  int time() {
    return 3 * stage
        + switch (moment) {
          case FIRST_ROUND -> 0;
          case LAST_ROUND -> 1;
          case READOUT -> 2;
        };
  }
}
