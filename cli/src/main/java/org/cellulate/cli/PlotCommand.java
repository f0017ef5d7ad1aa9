package org.cellulate.cli;

import java.nio.file.Path;
import org.cellulate.BadInputException;
import org.cellulate.draw.FigureStyle;
import org.cellulate.draw.RatePlot;
import org.cellulate.simulate.Plot;
import org.cellulate.simulate.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "plot",
    description = "Plot logical error rate against p or another key, with 95%% confidence bands.",
    footer = {
      "",
      "Examples:",
      "  cellulate plot toric.csv -o toric.svg",
      "  cellulate plot shard-*.csv --per-qubit -o holes.png",
      "  cellulate plot stats.csv --where b=X --where decoder=pymatching --per-round -o x.svg",
      "  cellulate plot toric.csv --x d --label 'p = {p}' -o by-distance.svg"
    })
final class PlotCommand extends BaseCommand {
  @Mixin private ResultArguments files;

  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "FILE",
      description = "The picture to write: " + FigureOptions.KINDS + ".")
  private Path picture;

  @Option(
      names = "--per-qubit",
      description = "Show 1 - (1 - P)^(1/k), for each logical qubit, in place of the block's P.")
  private boolean perQubit;

  @Option(names = "--threshold", description = "Fit the threshold, and mark it.")
  private boolean threshold;

  @Mixin private PlotOptions figure;

  @Override
  public Integer call() {
    FigureStyle style = figure.styleFor(picture);
    Results results = files.read(this::warn);
    Plot plot = plot(perQubit ? results.perQubit() : results);
    save(RatePlot.of(plot), picture, style);
    return Main.DONE;
  }

  private Plot plot(Results results) {
    try {
      return threshold ? results.plotWithThreshold() : results.plot();
    } catch (BadInputException refusal) {
      throw ResultArguments.advise(refusal, "");
    }
  }
}
