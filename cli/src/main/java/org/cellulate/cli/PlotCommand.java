package org.cellulate.cli;

import java.nio.file.Path;
import org.cellulate.BadInputException;
import org.cellulate.draw.FigureStyle;
import org.cellulate.draw.GapPlot;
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

  @Option(names = "--gaps", description = "Draw the histograms that simulate --gap-histogram kept.")
  private boolean gaps;

  @Option(
      names = "--discards",
      description = "From those histograms, draw the rate against the share of shots discarded.")
  private boolean discards;

  @Mixin private PlotOptions figure;

  @Override
  public Integer call() {
    FigureStyle style = figure.styleFor(picture);
    if ((threshold && (gaps || discards)) || (gaps && discards)) {
      throw new BadInputException(
          "--threshold, --gaps and --discards are three plots. Choose one.");
    }
    Results read = files.read(this::warn);
    Results results = perQubit ? read.perQubit() : read;
    if (gaps) {
      save(GapPlot.of(results.gapHistograms()), picture, style);
    } else if (discards) {
      save(GapPlot.ofDiscards(results.gapHistograms()), picture, style);
    } else {
      save(RatePlot.of(plot(results)), picture, style);
    }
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
