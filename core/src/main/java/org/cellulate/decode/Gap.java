package org.cellulate.decode;

/**
 * How sure a decoder is of one observable in one shot: the weight of the best correction that flips
 * the prediction, less that of the best one.
 *
 * @param value a natural logarithm, never negative, and infinite if no correction flips it
 * @param kind whether the value is the gap itself, a bound or an estimate
 */
public record Gap(double value, GapKind kind) {
  @Override
  public String toString() {
    return switch (kind) {
      case EXACT -> "gap " + value;
      case LOWER_BOUND -> "gap of at least " + value;
      case CALIBRATED -> "gap of about " + value;
    };
  }
}
