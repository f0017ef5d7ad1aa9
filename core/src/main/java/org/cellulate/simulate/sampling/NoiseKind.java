package org.cellulate.simulate.sampling;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.internal.support.Words;

/**
 * A kind of noise, at no strength yet.
 *
 * @param eta for Pauli noise, the chance of Z over that of X or Y; otherwise 0
 */
public record NoiseKind(Kind kind, double eta) implements Serializable {
  /** The kinds of noise. */
  public enum Kind {
    ERASURE,
    BIT_FLIP,
    PHASE_FLIP,
    DEPOLARIZING,
    BIASED,
    PHENOMENOLOGICAL,
    CIRCUIT,
    SI1000,
    UNIFORM,
    SD6;

    String word() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private static final String CHOICES =
      "erasure, bit-flip, phase-flip, depolarizing, biased:ETA, phenomenological, circuit,"
          + " si1000, uniform and sd6";

  /** Reads a name such as {@code bit-flip} or {@code biased:10}. */
  public static NoiseKind parse(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    if (word.equals("biased") || word.startsWith("biased:")) {
      return new NoiseKind(Kind.BIASED, eta(word.replaceFirst("biased:?", "")));
    }
    for (Kind kind : Kind.values()) {
      if (kind.word().equals(word)) {
        return new NoiseKind(kind, kind == Kind.DEPOLARIZING ? 0.5 : 0);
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
    if (isOfCircuits()) {
      NoiseModel unused = model(p);
    }
  }

  /** Says whether this is one of the {@link NoiseModel}s. */
  public boolean isOfCircuits() {
    return NoiseModel.names().contains(kind.word());
  }

  NoiseModel model(double p) {
    return NoiseModel.named(kind.word(), p);
  }

  /** Returns the types of flip that the errors are made of. */
  List<Basis> errors() {
    return switch (kind) {
      case BIT_FLIP -> List.of(Basis.X);
      case PHASE_FLIP -> List.of(Basis.Z);
      default -> List.of(Basis.values());
    };
  }

  /** Says whether checks are read more than once. */
  public boolean hasRounds() {
    return kind == Kind.PHENOMENOLOGICAL || isOfCircuits();
  }

  @Override
  public String toString() {
    return kind == Kind.BIASED
        ? "biased:" + BigDecimal.valueOf(eta).stripTrailingZeros().toPlainString()
        : kind.word();
  }
}
