package org.cellulate.cli;

import java.util.function.Function;
import org.cellulate.code.StabilizerCode;
import org.cellulate.distance.Effort;
import org.cellulate.distance.Parameters;
import org.cellulate.internal.support.Workers;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that finds a distance. */
final class EffortOptions {
  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "How long to search where the code is not graphlike (default: 10).")
  private double seconds = 10;

  @Mixin private WorkOptions options;

  boolean isZero() {
    return seconds == 0;
  }

  Parameters find(StabilizerCode code, boolean counts) {
    return with(effort -> Parameters.of(code, effort.withCounts(counts)));
  }

  /** Does some work with this effort, and with a progress bar if it takes long. */
  <T> T with(Function<Effort, T> work) {
    Effort effort =
        Effort.standard()
            .withTimeLimit(Workers.duration(seconds))
            .withThreads(options.threads())
            .withSeed(options.seed == null ? 0 : options.seed);
    try (TerminalProgress progress = new TerminalProgress()) {
      return work.apply(effort.withProgress(progress));
    }
  }
}
