package org.cellulate.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import org.cellulate.BadInputException;
import org.cellulate.draw.FigureStyle;
import org.cellulate.internal.support.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a figure that has axes. */
final class PlotOptions {
  @Mixin private FigureOptions figure;

  @Option(
      names = "--x-range",
      paramLabel = "LOW:HIGH",
      description = "The ends of the level axis. One that is left out fits the data.")
  private @Nullable String xRange;

  @Option(
      names = "--y-range",
      paramLabel = "LOW:HIGH",
      description = "The same for the upright axis.")
  private @Nullable String yRange;

  /** See {@link FigureOptions#styleFor}. */
  FigureStyle styleFor(@Nullable Path file) {
    if (file == null && (xRange != null || yRange != null)) {
      throw new BadInputException("the ranges of axes are for a plot. Name its file with -o.");
    }
    double[] x = ends("--x-range", xRange);
    double[] y = ends("--y-range", yRange);
    return figure.styleFor(file).withXRange(x[0], x[1]).withYRange(y[0], y[1]);
  }

  private static double[] ends(String option, @Nullable String range) {
    String[] words = (range == null ? ":" : range).split(":", -1);
    String advice = option + " takes LOW:HIGH, as in 0.01:0.1 or 1e-9:, not ";
    if (words.length != 2) {
      throw new BadInputException(advice + Words.quote(String.join(":", words)) + ".");
    }
    try {
      return Arrays.stream(words)
          .mapToDouble(
              word -> word.isBlank() ? Double.NaN : new BigDecimal(word.strip()).doubleValue())
          .toArray();
    } catch (NumberFormatException e) {
      throw new BadInputException(advice + Words.quote(String.join(":", words)) + ".", e);
    }
  }
}
