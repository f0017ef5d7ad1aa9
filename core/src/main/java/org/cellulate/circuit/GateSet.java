package org.cellulate.circuit;

import java.util.Locale;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Words;

/** The gates in which a circuit's rounds are written. */
public enum GateSet {
  /** As in Stim's generated circuits: {@code H} round the {@code CX} layers, and {@code MR}. */
  STIM,
  /** {@code CX}, with resets and measurements of either basis in layers of their own. */
  CX,
  /** {@code CZ} and {@code H}, with {@code R} and {@code M} in layers of their own. */
  CZ;

  /** Returns the gates that a noise was defined for, so that its rates compare with others'. */
  public static GateSet suiting(NoiseModel noise) {
    return switch (noise.name()) {
      case "circuit" -> STIM;
      case "si1000" -> CZ;
      default -> CX;
    };
  }

  /** Reads {@code stim}, {@code cx} or {@code cz}, in either case. */
  public static GateSet parse(String text) {
    try {
      return valueOf(text.strip().toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "the gates must be cx, cz or stim, not " + Words.quote(text) + ".", e);
    }
  }

  /** Returns the name that {@link #parse} reads. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
