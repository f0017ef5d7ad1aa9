package org.cellulate.simulate.sampling;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Words;
import org.cellulate.memory.schedule.CircuitNoise;

/**
 * A kind of noise, at no strength yet.
 *
 * @param eta for Pauli noise, the chance of Z over that of X or Y; otherwise 0
 */
public record Noise(Kind kind, double eta) implements Serializable {
  /** The kinds of noise. */
  public enum Kind {
    ERASURE,
    BIT_FLIP,
    PHASE_FLIP,
    DEPOLARIZING,
    BIASED,
    PHENOMENOLOGICAL,
    CIRCUIT;

    String word() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private static final String CHOICES =
      "erasure, bit-flip, phase-flip, depolarizing, biased:ETA, phenomenological and circuit";

  /** Reads a name such as {@code bit-flip} or {@code biased:10}. */
  public static Noise parse(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    if (word.equals("biased") || word.startsWith("biased:")) {
      return new Noise(Kind.BIASED, eta(word.replaceFirst("biased:?", "")));
    }
    for (Kind kind : Kind.values()) {
      if (kind.word().equals(word)) {
        return new Noise(kind, kind == Kind.DEPOLARIZING ? 0.5 : 0);
      }
    }
    String suggestion = Words.suggestion(word, Stream.of(Kind.values()).map(Kind::word).toList());
    throw new BadInputException(
        "there is no noise %s.%s The kinds are %s."
            .formatted(Words.quote(text), suggestion, CHOICES));
  }

  private static double eta(String text) {
    try {
      double eta = new BigDecimal(text.strip()).doubleValue();
      if (eta >= 0 && Double.isFinite(eta)) {
        return eta;
      }
    } catch (NumberFormatException e) {
      // One message serves for every bad value.
    }
    throw new BadInputException(
        "biased noise needs a number from 0 up, as in biased:10, not "
            + Words.quote(text)
            + ". For an infinite bias, use phase-flip.");
  }

  /** Refuses a probability that this noise cannot take. */
  public void requireStrength(double p) {
    if (kind == Kind.CIRCUIT) {
      CircuitNoise unused = CircuitNoise.uniform(p);
    }
  }

  /** Says whether checks are read more than once. */
  public boolean hasRounds() {
    return kind == Kind.PHENOMENOLOGICAL || kind == Kind.CIRCUIT;
  }

  @Override
  public String toString() {
    return kind == Kind.BIASED
        ? "biased:" + BigDecimal.valueOf(eta).stripTrailingZeros().toPlainString()
        : kind.word();
  }
}
