package org.cellulate.draw.picture;

import java.util.List;
import java.util.Set;
import org.cellulate.BadInputException;
import org.cellulate.code.Pauli;
import org.cellulate.design.Design;
import org.cellulate.distance.Parameters;
import org.cellulate.draw.FigureStyle;
import org.cellulate.draw.layout.Layout;
import org.cellulate.draw.svg.PageWidth;
import org.cellulate.draw.svg.Svg;
import org.cellulate.draw.svg.Texts;
import org.cellulate.internal.support.Workers;
import org.cellulate.logical.Effect;

/** Sets the panels of a picture on a page, between a title and a legend. */
public final class PicturePage {
  /** The most qubits in a picture. Beyond this, viewers struggle and no qubit can be made out. */
  static final int MAX_QUBITS = 200_000;

  static final double MARGIN = 16;
  private static final double TITLE_SIZE = 17;
  private static final double TITLE_LINE = 21;
  static final double CAPTION_SIZE = 13;
  static final double CAPTION_LINE = 1.4;
  static final double NARROWEST = 440;
  static final double NARROWEST_PANEL = 280;

  static final int LONGEST_NAME = 60;

  private PicturePage() {}

  /** Refuses a design that is too large to draw, so that its distance need not be found first. */
  public static void requireDrawable(Design<?> design, Set<PictureOption> options) {
    Layout.requireSize(design, MAX_QUBITS, "a picture");
    if (options.contains(PictureOption.AUTO_LAYOUT) || !Layout.hasCoordinates(design)) {
      Layout.requireSize(design, Layout.MAX_UNPLACED_QUBITS, "an automatic layout");
    }
  }

  /** Refuses operators that cannot be shown. */
  public static void requireHighlights(Design<?> design, List<Pauli> operators) {
    if (operators.size() > Panels.MAX_PANELS) {
      throw new BadInputException(
          "a picture shows up to %s operators, not %s."
              .formatted(Panels.MAX_PANELS, operators.size()));
    }
    operators.forEach(operator -> Effect.of(design.code(), operator));
  }

  /** Draws a design whose parameters are known. The same arguments always give the same text. */
  public static String svg(
      Design<?> design,
      Parameters found,
      Set<PictureOption> options,
      List<Pauli> highlights,
      FigureStyle style) {
    Layout layout =
        options.contains(PictureOption.AUTO_LAYOUT) ? Layout.automatic(design) : Layout.of(design);
    Panels panels = new Panels(design.code(), found, layout.kind(), options, highlights);
    int count = panels.list.size();
    Svg svg = new Svg();
    Canvas canvas = new Canvas(svg, layout, count, options.contains(PictureOption.LABELS));
    String name = Texts.shorten(Texts.withoutFolders(design.name()), LONGEST_NAME);
    String title = style.title().orElse(title(found) + " · " + name);
    double legible = PageWidth.legibleWidth(style, Legend.FONT);
    double cell = Math.max(canvas.width(), NARROWEST_PANEL);
    int columns =
        Math.min(count == 4 ? 2 : Math.min(count, 3), count > 1 && legible < 2 * cell ? 2 : 3);
    double heading = style.title().isPresent() ? 0 : Texts.width(title + " ", TITLE_SIZE);
    double width = Math.max(columns * cell, Math.max(heading, NARROWEST) + 2 * MARGIN);
    double zoom = Math.max(Canvas.zoom(width), width / legible);
    double top = drawTitle(svg, title, width, zoom);
    Legend legend = new Legend();
    for (int row = 0; row < count; row += columns) {
      List<Panels.Panel> inRow = panels.list.subList(row, Math.min(count, row + columns));
      double font = CAPTION_SIZE * zoom;
      int lines =
          inRow.stream()
              .mapToInt(panel -> caption(panel, count, font, cell).size())
              .max()
              .orElse(0);
      top += lines * CAPTION_LINE * font;
      for (int i = 0; i < inRow.size(); i++) {
        Workers.checkInterrupt();
        double left = (width - canvas.width()) / 2 + (i - (columns - 1) / 2.0) * cell;
        beginPanel(canvas, left, top, caption(inRow.get(i), count, font, cell), font);
        new PanelPainter(canvas, design, options, legend)
            .draw(new Highlight(canvas, design.code(), inRow.get(i)));
        svg.end();
      }
      top += canvas.height();
    }
    if (style.hasLegend()) {
      panels.describe(legend);
      top += drawLegend(svg, legend, top, width, zoom);
    }
    return svg.document(style.title().orElse(title(found) + " " + name), width, top, style);
  }

  /** Opens a panel's group, and writes the lines of its caption above it. */
  static void beginPanel(
      Canvas canvas, double left, double top, List<String> caption, double font) {
    canvas.svg.group("class", "panel", "transform", Svg.translation(left, top));
    for (int line = 0; line < caption.size(); line++) {
      double down = (line + 1 - caption.size()) * CAPTION_LINE * font;
      canvas.svg.text(canvas.width() / 2, down, font, caption.get(line), "text-anchor", "middle");
    }
  }

  /** Returns the legend's height. */
  static double drawLegend(Svg svg, Legend legend, double top, double width, double zoom) {
    svg.group("transform", Svg.translation(0, top) + " scale(" + Svg.number(zoom) + ")");
    double height = zoom * (legend.draw(svg, width / zoom) + MARGIN / 2);
    svg.end();
    return height;
  }

  /** Returns where the title ends. */
  static double drawTitle(Svg svg, String title, double width, double zoom) {
    List<String> lines = Texts.wrap(title, TITLE_SIZE * zoom, width);
    for (int i = 0; i < lines.size(); i++) {
      svg.text(
          width / 2,
          (24 + i * TITLE_LINE) * zoom,
          TITLE_SIZE * zoom,
          lines.get(i),
          "text-anchor",
          "middle");
    }
    return lines.isEmpty() ? 0 : (19 + lines.size() * TITLE_LINE) * zoom;
  }

  private static List<String> caption(Panels.Panel panel, int panels, double font, double width) {
    return panels > 1 || panel.effect() != null
        ? Texts.wrap(panel.caption(), font, width)
        : List.of();
  }

  /** Writes the parameters, with bounds on d set apart so that none can pass for a distance. */
  private static String title(Parameters found) {
    return found
        .distance()
        .filter(d -> d.exact().isEmpty())
        .map(d -> "[[" + found.n() + "," + found.k() + ",d]], " + d.lower() + " ≤ d ≤ " + d.upper())
        .orElse(found.toString());
  }
}
