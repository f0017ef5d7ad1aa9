package org.cellulate.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cellulate.BadInputException;
import org.cellulate.decode.Decoders;
import org.cellulate.draw.FigureStyle;
import org.cellulate.draw.FootprintPlot;
import org.cellulate.simulate.Experiment;
import org.cellulate.simulate.Footprint;
import org.cellulate.simulate.FootprintReport;
import org.cellulate.simulate.FootprintStudy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "footprint",
    description = {
      "Say what each design costs for what it protects, beside the rotated patches.",
      "Each runs a memory in both bases, of 10 rounds unless --rounds says otherwise.",
      "--layers, --schedule and --dead apply to the designs, and not to the patches."
    },
    footer = {
      "",
      "Examples:",
      "  cellulate footprint chip-d5.chip chip-d7.chip --noise si1000 --p 0.001 -o cost.svg",
      "  cellulate footprint chip-d9.chip --noise si1000 --p 0.0003 --target 1e-9 --seconds 600"
    })
final class FootprintCommand extends BaseCommand {
  @Parameters(arity = "1..*", paramLabel = "CODE", description = BaseCommand.CODE_HELP)
  private List<String> names;

  @Option(names = "--noise", paramLabel = "NOISE", description = "si1000, uniform, sd6 or circuit.")
  private @Nullable String noise;

  @Option(names = "--p", paramLabel = "P", description = "The strength of the noise.")
  private @Nullable Double p;

  @Option(
      names = "--decoder",
      paramLabel = "DECODER",
      description =
          "matching, correlated, ensemble, union-find or bp-osd, for designs and patches alike"
              + " (default: correlated, or bp-osd if any design needs it).")
  private @Nullable String decoder;

  @Mixin private MemoryOptions memory;
  @Mixin private ReadOptions reading;

  @Option(
      names = "--target",
      paramLabel = "RATE",
      description = "Say which designs reach this rate, and the smallest patch that does.")
  private @Nullable Double target;

  @Mixin private TimeOptions time;

  @Option(
      names = "--precision",
      paramLabel = "F",
      description = "Stop once each saving is known to this fraction of it (default: 0.03).")
  private @Nullable Double precision;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "The plot of rate against qubits to write: " + FigureOptions.KINDS + ".")
  private @Nullable Path picture;

  @Option(names = "--json", description = JSON_HELP)
  private boolean json;

  @Mixin private PlotOptions figure;
  @Mixin private WorkOptions work;

  private @Nullable FootprintReport report;

  @Override
  public Integer call() {
    FigureStyle style = figure.styleFor(picture);
    FootprintStudy study = study();
    try (Interruption interruption = new Interruption()) {
      try (TerminalProgress progress = new TerminalProgress()) {
        study.onProgress(progress).onWarning(this::warn).onReport(soFar -> report = soFar);
        interruption.allow(() -> report = study.run());
      }
      FootprintReport found = report;
      if (found == null) {
        return Main.INTERRUPTED;
      }
      printAndSave(() -> print(found), () -> plot(found, style));
      return found.designs().stream().allMatch(FootprintCommand::isAnswered)
          ? Main.DONE
          : Main.OUT_OF_TIME;
    }
  }

  /** Above threshold there is no saving, and more time would not give one. */
  private static boolean isAnswered(Footprint design) {
    return design.saving().isPresent() || design.isAboveThreshold();
  }

  private FootprintStudy study() {
    for (String name : names) {
      if (CircuitFiles.isEither(name)) {
        throw new BadInputException(
            name + " is not a code, so it has no footprint. For its rate, use cellulate estimate.");
      }
    }
    if (noise == null || p == null) {
      throw new BadInputException(
          "a footprint needs one noise at one p, as in --noise si1000 --p 0.001.");
    }
    String kind = noise;
    FootprintStudy study =
        FootprintStudy.of(names.stream().map(name -> open(name, kind)).toList(), p);
    Optional.ofNullable(target).ifPresent(study::target);
    Optional.ofNullable(precision).ifPresent(study::precision);
    work.configure(study);
    return study.timeLimit(time.left());
  }

  private Experiment open(String name, String kind) {
    Experiment design = memory.applyTo(Experiment.of(reading.open(name), kind));
    return decoder == null ? design : design.decoder(Decoders.named(decoder));
  }

  private void print(FootprintReport found) {
    if (json) {
      out().println(found.toJson());
    } else {
      FootprintTable.print(found, target, out());
    }
  }

  private void plot(FootprintReport found, FigureStyle style) {
    if (picture != null) {
      save(FootprintPlot.of(found), picture, style);
    }
  }
}
