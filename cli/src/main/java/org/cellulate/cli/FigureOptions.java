package org.cellulate.cli;

import java.nio.file.Path;
import org.cellulate.BadInputException;
import org.cellulate.draw.Figure;
import org.cellulate.draw.FigureStyle;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a picture or a plot is set on its page. */
final class FigureOptions {
  static final String KINDS = ".svg, .png or .pdf";

  @Option(
      names = "--title",
      paramLabel = "TEXT",
      description = "A title in place of the usual one.")
  private @Nullable String title;

  @Option(names = "--no-title", description = "Leave out the title.")
  private boolean noTitle;

  @Option(names = "--no-legend", description = "Leave out the legend.")
  private boolean noLegend;

  @Option(
      names = "--width",
      paramLabel = "LENGTH",
      description = "The figure's width, as in 86mm, 3.4in or 1200px. Its words stay legible.")
  private @Nullable String width;

  /** Returns the style, or refuses it or the file, so that no long work is done for nothing. */
  FigureStyle styleFor(@Nullable Path file) {
    if (noTitle && title != null) {
      throw new BadInputException("--title and --no-title exclude each other. Drop one.");
    }
    if (file != null) {
      Figure.requireWritable(file);
    } else if (noTitle || noLegend || title != null || width != null) {
      throw new BadInputException("these options are for a figure. Name its file with -o.");
    }
    FigureStyle style = FigureStyle.usual().withLegend(!noLegend);
    style = width == null ? style : style.withWidth(width);
    return noTitle ? style.withTitle("") : title == null ? style : style.withTitle(title);
  }
}
