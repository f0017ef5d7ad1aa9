package org.cellulate.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cellulate.internal.support.Words;
import org.cellulate.simulate.SampledPoint;
import org.cellulate.simulate.Shard;
import org.cellulate.simulate.Simulation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "simulate",
    description = "Sample the logical error rates of codes, circuits and error models.",
    footer = {
      "",
      "Examples:",
      "  cellulate simulate toric:8 toric:16 --noise bit-flip --p 0.08:0.12:5 -o toric.csv",
      "  cellulate simulate mixed-holes:2,2,3 --noise erasure --p 0.1,0.2,0.3",
      "  cellulate simulate rotated:5 --noise si1000 --basis X --p 0.002 --decoder correlated",
      "  cellulate simulate d=5,p=0.001.stim d=7,p=0.001.stim -o stats.csv"
    })
final class SimulateCommand extends BaseCommand {
  @Mixin private ExperimentOptions experiments;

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
      names = "--gap-histogram",
      description =
          "Count the kept shots by their least gap, in sinter's custom counts. plot draws them.")
  private boolean gapHistogram;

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

  @Mixin private WorkOptions work;

  @Option(names = "--json", description = JSON_HELP)
  private boolean json;

  @Override
  public Integer call() {
    double[] strengths = experiments.strengths();
    // The experiments may be slow to open, so the cheap mistakes are caught first.
    configure(Simulation.of(List.of()));
    Simulation sweep = configure(Simulation.of(experiments.open(), strengths));
    List<SampledPoint> totals;
    try (TerminalProgress progress = new TerminalProgress()) {
      totals = sweep.onWarning(this::warn).onProgress(progress).run();
    }
    if (json) {
      printJsonList(totals.stream().map(SampledPoint::toJson));
    } else {
      SweepTable.print(totals, out());
    }
    return Main.DONE;
  }

  private Simulation configure(Simulation sweep) {
    Optional.ofNullable(maxShots).ifPresent(sweep::maxShots);
    Optional.ofNullable(maxErrors).ifPresent(sweep::maxErrors);
    Optional.ofNullable(file).ifPresent(sweep::file);
    work.configure(sweep);
    return sweep.gapHistogram(gapHistogram).shard(Shard.parse(shard));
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
