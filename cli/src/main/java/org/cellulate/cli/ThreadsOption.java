package org.cellulate.cli;

import java.util.Optional;
import org.cellulate.internal.support.Workers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of a command that is parallel but not random. */
final class ThreadsOption {
  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many threads to use (default: every core).")
  private @Nullable Integer threads;

  int threads() {
    return given().orElse(Runtime.getRuntime().availableProcessors());
  }

  Optional<Integer> given() {
    return Optional.ofNullable(threads).map(Workers::requireThreads);
  }
}
