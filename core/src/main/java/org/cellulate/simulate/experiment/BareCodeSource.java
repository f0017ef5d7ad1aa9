package org.cellulate.simulate.experiment;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.Progress;
import org.cellulate.code.Basis;
import org.cellulate.decode.DecoderKind;
import org.cellulate.decode.registry.SplitLoss;
import org.cellulate.design.Design;
import org.cellulate.internal.support.Lazy;
import org.cellulate.internal.support.Words;
import org.cellulate.noise.ErrorModel;
import org.cellulate.noise.bare.BareNoise;
import org.cellulate.simulate.sampling.ModelSamplerRecipe;
import org.cellulate.simulate.sampling.SamplerRecipe;
import org.jspecify.annotations.Nullable;

/**
 * A code under Pauli noise on its qubits, with no circuit. {@link CodeNoise} describes the models.
 */
final class BareCodeSource extends CodeSource {
  private enum Kind {
    BIT_FLIP("bit-flip", 1),
    PHASE_FLIP("phase-flip", 1),
    DEPOLARIZING("depolarizing", 2),
    BIASED("biased:ETA", 2),
    PHENOMENOLOGICAL("phenomenological", 3);

    final String word;
    final int faultsPerQubit;

    Kind(String word, int faultsPerQubit) {
      this.word = word;
      this.faultsPerQubit = faultsPerQubit;
    }
  }

  /** Under depolarizing noise, a Z is half as likely as an X or a Y. */
  private static final double UNBIASED = 0.5;

  private final Kind kind;

  /** The chance of a Z, over that of an X or a Y. */
  private final double eta;

  private final Lazy<BareNoise> bare = new Lazy<>(() -> BareNoise.withAnyLogicals(code));

  private BareCodeSource(Design<?> design, String noise, Kind kind, double eta, int rounds) {
    super(design, noise, rounds);
    this.kind = kind;
    this.eta = eta;
  }

  static Stream<String> noises() {
    return Stream.of(Kind.values()).map(kind -> kind.word);
  }

  /** Takes a name in lower case, and returns nothing unless it is one of the {@link #noises}. */
  static Optional<CodeSource> named(Design<?> design, String noise) {
    if (noise.matches("biased(:.*)?")) {
      double eta = parseEta(noise.replaceFirst("biased:?", ""));
      String name = "biased:" + BigDecimal.valueOf(eta).stripTrailingZeros().toPlainString();
      return Optional.of(new BareCodeSource(design, name, Kind.BIASED, eta, 0));
    }
    return Stream.of(Kind.values())
        .filter(kind -> kind.word.equals(noise))
        .findFirst()
        .map(kind -> new BareCodeSource(design, noise, kind, UNBIASED, 0));
  }

  private static double parseEta(String text) {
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

  private boolean hasRounds() {
    return kind == Kind.PHENOMENOLOGICAL;
  }

  @Override
  public CodeSource withRounds(int rounds) {
    return hasRounds()
        ? new BareCodeSource(design, noise, kind, eta, rounds)
        : super.withRounds(rounds);
  }

  @Override
  void prepare(@Nullable DecoderKind chosen, Progress progress) {
    super.prepare(chosen, progress);
    if (hasRounds()) {
      requireSize(faultsHeld());
    }
  }

  @Override
  List<ErrorModel> buildModels(double p) {
    double x = p / (1 + eta) / 2;
    return List.of(
        switch (kind) {
          case BIT_FLIP, PHASE_FLIP -> bare.get().flips(flips().get(0), p);
          case DEPOLARIZING, BIASED -> bare.get().pauli(x, x, p - 2 * x);
          case PHENOMENOLOGICAL -> bare.get().phenomenological(rounds(), p);
        });
  }

  @Override
  List<Basis> flips() {
    return switch (kind) {
      case BIT_FLIP -> List.of(Basis.X);
      case PHASE_FLIP -> List.of(Basis.Z);
      default -> super.flips();
    };
  }

  @Override
  Map<String, Object> metadata(double p) {
    Map<String, Object> fields = super.metadata(p);
    if (hasRounds()) {
      fields.putAll(Map.of("rounds", rounds(), "observables", 2 * code.k()));
    }
    return fields;
  }

  @Override
  public double faults() {
    return (double) kind.faultsPerQubit * code.n() * (hasRounds() ? rounds() : 1);
  }

  @Override
  boolean splitsWithoutLoss() {
    return hasTwoGraphs() && models(REFERENCE_P).stream().noneMatch(SplitLoss::isBiased);
  }

  /** The errors are drawn in the lattice's order, which keeps decoding in the cache. */
  @Override
  SamplerRecipe samplers(double[] strengths, DecoderKind decoder) {
    return new ModelSamplerRecipe(models(strengths[0]), decoder, /* inOrder= */ true);
  }
}
