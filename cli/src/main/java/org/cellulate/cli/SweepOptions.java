package org.cellulate.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cellulate.code.Basis;
import org.cellulate.design.Design;
import org.cellulate.internal.support.Words;
import org.cellulate.simulate.sweep.Strengths;
import org.cellulate.simulate.sweep.Sweep;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that say what a sweep samples, when it stops and where it is saved. */
final class SweepOptions {
  @Option(
      names = "--noise",
      required = true,
      paramLabel = "NOISE",
      description =
          "erasure, bit-flip, phase-flip, depolarizing, biased:ETA, phenomenological or circuit.")
  private String noise;

  @Option(
      names = "--p",
      required = true,
      paramLabel = "P",
      description = "The noise strengths: a list such as 0.01,0.02, or FROM:TO:POINTS.")
  private String strengths;

  @Option(
      names = "--decoder",
      paramLabel = "DECODER",
      description = "matching (the default) or union-find.")
  private @Nullable String decoder;

  @Option(
      names = "--rounds",
      paramLabel = "R",
      description = "The rounds of phenomenological or circuit noise (default: d).")
  private @Nullable Integer rounds;

  @Option(
      names = "--basis",
      paramLabel = "X|Z",
      description = "The basis of the memory under circuit noise (default: Z).")
  private @Nullable Basis basis;

  @Option(
      names = "--max-shots",
      paramLabel = "N",
      converter = Count.class,
      description = "Stop each point at this many shots, such as 1e9 (default: a million).")
  private long maxShots = Sweep.DEFAULT_MAX_SHOTS;

  @Option(
      names = "--max-errors",
      paramLabel = "N",
      converter = Count.class,
      description = "Stop each point once it has this many errors (default: 1000).")
  private long maxErrors = Sweep.DEFAULT_MAX_ERRORS;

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

  /** Returns the sweep. The codes may be slow to open, so the cheap mistakes are caught first. */
  Sweep sweep(Supplier<List<Design<?>>> codes) {
    configure(List.of());
    return configure(codes.get());
  }

  private Sweep configure(List<Design<?>> codes) {
    Sweep sweep = Sweep.of(codes, noise, Strengths.parse(strengths));
    Optional.ofNullable(decoder).ifPresent(sweep::decoder);
    Optional.ofNullable(rounds).ifPresent(sweep::rounds);
    Optional.ofNullable(basis).ifPresent(sweep::basis);
    Optional.ofNullable(file).ifPresent(sweep::file);
    return sweep.maxShots(maxShots).maxErrors(maxErrors).shard(shard);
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
