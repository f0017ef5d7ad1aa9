package org.cellulate.cli;

import java.util.Optional;
import org.cellulate.simulate.ExperimentRun;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that is random and parallel. */
final class WorkOptions {
  @Option(names = "--seed", paramLabel = "S", description = "The seed of the random numbers.")
  @Nullable Long seed;

  @Mixin private ThreadsOption threads;

  int threads() {
    return threads.threads();
  }

  /** Unless it is told otherwise, a cluster uses all its cores, and not this machine's number. */
  void configure(ExperimentRun<?> run) {
    Optional.ofNullable(seed).ifPresent(run::seed);
    threads.given().ifPresent(run::threads);
  }
}
