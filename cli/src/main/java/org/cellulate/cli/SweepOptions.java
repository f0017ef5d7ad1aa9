package org.cellulate.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;
import org.cellulate.internal.support.Words;
import org.cellulate.simulate.Shard;
import org.cellulate.simulate.Simulation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that say when a sweep stops and where it is saved. */
final class SweepOptions {
  @Option(
      names = "--max-shots",
      paramLabel = "N",
      converter = Count.class,
      description = "Stop each point at this many shots, such as 1e9 (default: a million).")
  private @Nullable Long maxShots;

  @Option(
      names = "--max-errors",
      paramLabel = "N",
      converter = Count.class,
      description = "Stop each point once it has this many errors (default: 1000).")
  private @Nullable Long maxErrors;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Take only part I of N of the shots. I may count from 0 or from 1.")
  private String shard = "1/1";

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE.csv",
      description = "Save to sinter's CSV. The shots already there count, and are topped up.")
  private @Nullable Path file;

  Simulation applyTo(Simulation sweep) {
    Optional.ofNullable(maxShots).ifPresent(sweep::maxShots);
    Optional.ofNullable(maxErrors).ifPresent(sweep::maxErrors);
    Optional.ofNullable(file).ifPresent(sweep::file);
    return sweep.shard(Shard.parse(shard));
  }

  /** Reads 1000000, 1_000_000 or 1e6. */
  static final class Count implements CommandLine.ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      try {
        return new BigDecimal(text.replace("_", "")).longValueExact();
      } catch (NumberFormatException | ArithmeticException e) {
        throw new CommandLine.TypeConversionException(
            Words.quote(text) + " is not a whole number such as 1000000 or 1e6, up to 1e18.");
      }
    }
  }
}
