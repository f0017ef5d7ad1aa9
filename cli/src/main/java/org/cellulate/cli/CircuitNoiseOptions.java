package org.cellulate.cli;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.circuit.NoiseModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The noise of a circuit: a named model, or Stim's four kinds under Stim's names. */
final class CircuitNoiseOptions {
  @Option(
      names = "--noise",
      paramLabel = "NOISE",
      description =
          "si1000, uniform, sd6, or circuit, which has Stim's four kinds"
              + " (default: uniform, or circuit if one of those kinds is given).")
  private @Nullable String name;

  @Option(names = "--p", paramLabel = "P", description = "The strength of the noise.")
  private @Nullable Double p;

  @Option(
      names = "--after-clifford-depolarization",
      paramLabel = "P",
      description = "Depolarizing after each gate (default: --p).")
  private @Nullable Double gate;

  @Option(
      names = "--before-round-data-depolarization",
      paramLabel = "P",
      description = "Depolarizing on the data before each round (default: --p).")
  private @Nullable Double data;

  @Option(
      names = "--after-reset-flip-probability",
      paramLabel = "P",
      description = "A flip after each reset (default: --p).")
  private @Nullable Double reset;

  @Option(
      names = "--before-measure-flip-probability",
      paramLabel = "P",
      description = "A flip before each measurement (default: --p).")
  private @Nullable Double measure;

  /** Returns the noise of a command that takes --noise and --p both, or neither. */
  static Optional<NoiseModel> ifGiven(@Nullable String name, @Nullable Double p) {
    if (name == null && p == null) {
      return Optional.empty();
    }
    if (name == null || p == null) {
      throw new BadInputException("give --noise and --p together, as in --noise si1000 --p 0.001.");
    }
    return Optional.of(NoiseModel.named(name, p));
  }

  NoiseModel noise() {
    if (Stream.of(p, gate, data, reset, measure).allMatch(Objects::isNull)) {
      throw new BadInputException(
          "give the strength of the noise, as in --p 0.001, or --p 0 for none.");
    }
    double rest = p == null ? 0 : p;
    if (Stream.of(gate, data, reset, measure).allMatch(Objects::isNull)) {
      return NoiseModel.named(name == null ? NoiseModel.usualName() : name, rest);
    }
    NoiseModel named = name == null ? NoiseModel.circuit(rest) : NoiseModel.named(name, rest);
    if (!named.name().equals("circuit")) {
      throw new BadInputException(
          named.name() + " has one strength, --p. The four kinds belong to --noise circuit.");
    }
    return NoiseModel.circuit(
        gate == null ? rest : gate,
        data == null ? rest : data,
        reset == null ? rest : reset,
        measure == null ? rest : measure);
  }
}
