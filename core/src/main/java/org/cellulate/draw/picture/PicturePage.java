package org.cellulate.draw.picture;

import java.util.Set;
import org.cellulate.design.Design;
import org.cellulate.distance.Parameters;
import org.cellulate.draw.layout.Layout;
import org.cellulate.draw.svg.Svg;
import org.cellulate.draw.svg.Texts;
import org.cellulate.internal.support.Workers;

/** Sets the panels of a picture on a page, between a title and a legend. */
public final class PicturePage {
  /** The most qubits in a picture. Beyond this, viewers struggle and no qubit can be made out. */
  private static final int MAX_QUBITS = 200_000;

  private static final double MARGIN = 16;
  private static final double TITLE_SIZE = 17;
  private static final double CAPTION_HEIGHT = 18;
  private static final double NARROWEST = 440;
  private static final double NARROWEST_PANEL = 280;

  private static final int LONGEST_NAME = 60;

  private PicturePage() {}

  /** Refuses a design that is too large to draw, so that its distance need not be found first. */
  public static void requireDrawable(Design<?> design, Set<PictureOption> options) {
    Layout.requireSize(design, MAX_QUBITS, "a picture");
    if (options.contains(PictureOption.AUTO_LAYOUT) || !Layout.hasCoordinates(design)) {
      Layout.requireSize(design, Layout.MAX_UNPLACED_QUBITS, "an automatic layout");
    }
  }

  /** Draws a design whose parameters are known. The same arguments always give the same text. */
  public static String svg(Design<?> design, Parameters found, Set<PictureOption> options) {
    Layout layout =
        options.contains(PictureOption.AUTO_LAYOUT) ? Layout.automatic(design) : Layout.of(design);
    Panels panels = new Panels(design.code(), found, layout.kind(), options);
    int count = panels.list.size();
    int columns = count == 4 ? 2 : Math.min(count, 3);
    Svg svg = new Svg();
    Canvas canvas = new Canvas(svg, layout, count, options.contains(PictureOption.LABELS));
    Legend legend = new Legend();
    String title = title(found);
    String name = Texts.shorten(Texts.withoutFolders(design.name()), LONGEST_NAME);
    double heading = Texts.width(title + "    " + name, TITLE_SIZE);
    double cell = Math.max(canvas.width(), NARROWEST_PANEL);
    double width = Math.max(columns * cell, Math.max(heading, NARROWEST) + 2 * MARGIN);
    double zoom = Canvas.zoom(width);
    svg.text(
        width / 2, 24 * zoom, TITLE_SIZE * zoom, title + " · " + name, "text-anchor", "middle");
    double caption = count > 1 ? CAPTION_HEIGHT : 0;
    double top = 40 * zoom;
    for (int i = 0; i < count; i++) {
      Workers.checkInterrupt();
      Panels.Panel panel = panels.list.get(i);
      double left = (width - canvas.width()) / 2 + (i % columns - (columns - 1) / 2.0) * cell;
      svg.group("class", "panel", "transform", Svg.translation(left, top + caption));
      if (count > 1) {
        svg.text(canvas.width() / 2, 0, 13, panel.caption(), "text-anchor", "middle");
      }
      new PanelPainter(canvas, design, options, legend)
          .draw(new Highlight(canvas, design.code(), panel));
      svg.end();
      top += i % columns == columns - 1 || i == count - 1 ? caption + canvas.height() : 0;
    }
    panels.describe(legend);
    svg.group("transform", Svg.translation(0, top) + " scale(" + Svg.number(zoom) + ")");
    double bottom = top + zoom * (legend.draw(svg, width / zoom) + MARGIN / 2);
    svg.end();
    return svg.document(title + " " + name, width, bottom);
  }

  /** Writes the parameters, with bounds on d set apart so that none can pass for a distance. */
  static String title(Parameters found) {
    return found
        .distance()
        .filter(d -> d.exact().isEmpty())
        .map(d -> "[[" + found.n() + "," + found.k() + ",d]], " + d.lower() + " ≤ d ≤ " + d.upper())
        .orElse(found.toString());
  }
}
