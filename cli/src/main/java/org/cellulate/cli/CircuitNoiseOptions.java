package org.cellulate.cli;

import java.util.Objects;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.memory.schedule.CircuitNoise;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Stim's four noise knobs, under Stim's names. */
final class CircuitNoiseOptions {
  @Option(names = "--p", paramLabel = "P", description = "The strength of all four kinds of noise.")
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

  CircuitNoise noise() {
    if (Stream.of(p, gate, data, reset, measure).allMatch(Objects::isNull)) {
      throw new BadInputException(
          "give the strength of the noise, as in --p 0.001, or --p 0 for none.");
    }
    CircuitNoise rest = CircuitNoise.uniform(p == null ? 0 : p);
    return new CircuitNoise(
        gate == null ? rest.gate() : gate,
        data == null ? rest.data() : data,
        reset == null ? rest.reset() : reset,
        measure == null ? rest.measure() : measure);
  }
}
