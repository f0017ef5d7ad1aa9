package org.cellulate.draw.chart;

import java.util.List;
import java.util.stream.DoubleStream;
import org.cellulate.draw.FigureStyle;
import org.cellulate.draw.svg.PageWidth;
import org.cellulate.draw.svg.Palette;
import org.cellulate.draw.svg.PathData;
import org.cellulate.draw.svg.Svg;
import org.cellulate.draw.svg.Texts;

/** Sets a chart's title, panels and legend on a page, in a style. */
final class ChartPage {
  private static final int LONGEST_TITLE = 120;
  private static final double TITLE_SIZE = Chart.FONT + 2;
  private static final double MARGIN = 12;
  private static final double BELOW_THE_AXIS = 56;
  private static final double Y_LABEL_ROOM = 33;
  private static final double LEGEND_GAP = 30;

  private final Chart chart;
  private final FigureStyle style;
  private final String title;
  private final List<Series.Datum> data;
  private final Svg svg = new Svg();

  ChartPage(Chart chart, FigureStyle style) {
    this.chart = chart;
    this.style = style;
    title = style.title().orElse(chart.title);
    data = chart.series.stream().flatMap(each -> each.data.stream()).toList();
  }

  String toSvg() {
    List<String> titles = chart.panels().stream().map(Chart.Panel::title).toList();
    List<Series> named = style.hasLegend() ? chart.named() : List.of();
    ChartLegend legend = new ChartLegend(named, style.hasLegend() ? data : List.of());
    String heading = style.title().orElse(Texts.shorten(title, LONGEST_TITLE));
    double legible = PageWidth.legibleWidth(style, Chart.FONT);
    PanelGrid grid = grid(titles, heading.isEmpty() ? 0 : 1, Double.POSITIVE_INFINITY);
    double right =
        Math.max(
            grid.right() + (legend.isEmpty() ? 0 : LEGEND_GAP + legend.widthBeside()),
            PanelGrid.LEFT + 1.08 * Texts.width(heading, TITLE_SIZE));
    if (right + MARGIN <= legible) {
      draw(grid, heading.isEmpty() ? List.of() : List.of(heading));
      double bottom = legend.drawBeside(svg, grid.right() + LEGEND_GAP, grid.top(0));
      return svg.document(
          title, right + MARGIN, Math.max(grid.bottom() + BELOW_THE_AXIS, bottom), style);
    }
    // A narrow figure has its legend beneath it, and its title in several lines.
    List<String> lines = Texts.wrap(heading, 1.08 * TITLE_SIZE, legible - PanelGrid.LEFT);
    grid = grid(titles, lines.size(), legible - MARGIN);
    draw(grid, lines);
    double width = grid.right() + MARGIN;
    double bottom = legend.drawBelow(svg, grid.bottom() + BELOW_THE_AXIS, width);
    return svg.document(title, width, bottom, style);
  }

  /** Lays out the panels, further to the right if the y axis has long numbers. */
  private PanelGrid grid(List<String> titles, int headingLines, double right) {
    PanelGrid usual = new PanelGrid(titles, headingLines, PanelGrid.LEFT, right);
    double widest =
        axes(usual, 0).y().ticks().stream()
            .mapToDouble(tick -> Texts.width(tick.label() + tick.exponent(), Chart.FONT))
            .max()
            .orElse(0);
    // Where Helvetica is missing, the font is wider.
    double left = Math.max(PanelGrid.LEFT, Y_LABEL_ROOM + 1.15 * widest);
    return new PanelGrid(titles, headingLines, left, right);
  }

  private void draw(PanelGrid grid, List<String> heading) {
    for (int i = 0; i < heading.size(); i++) {
      double down = 22 + i * PanelGrid.HEADING_LINE;
      svg.text(PanelGrid.LEFT, down, TITLE_SIZE, heading.get(i), "font-weight", "bold");
    }
    List<Chart.Panel> panels = chart.panels();
    for (int i = 0; i < panels.size(); i++) {
      Axes axes = axes(grid, i);
      axes.draw(svg, i + grid.columns >= panels.size(), i % grid.columns == 0);
      draw(panels.get(i), axes, grid);
    }
    double middle = (grid.top(0) + grid.bottom()) / 2;
    String label = chart.yAxis.label();
    double size = Math.min(Chart.FONT + 1, 2 * middle / Texts.width(label, 1));
    svg.group("text-anchor", "middle");
    svg.text(
        (grid.left(0) + grid.right()) / 2, grid.bottom() + 38, Chart.FONT + 1, chart.xAxis.label());
    svg.text(-middle, 18, size, label, "transform", "rotate(-90)");
    svg.end();
  }

  private Axes axes(PanelGrid grid, int panel) {
    DoubleStream across = data.stream().flatMapToDouble(d -> DoubleStream.of(d.x(), d.farX()));
    double left = grid.left(panel);
    double top = grid.top(panel);
    boolean small = grid.width < PanelGrid.ROOMY;
    Scale x = new Scale(chart.xAxis, across, style.xRange(), left, left + grid.width, small);
    DoubleStream up =
        data.stream()
            .filter(d -> x.holds(d.x()))
            .flatMapToDouble(d -> DoubleStream.of(d.y(), d.low(), d.high()));
    return new Axes(x, new Scale(chart.yAxis, up, style.yRange(), top + grid.height, top, small));
  }

  private void draw(Chart.Panel panel, Axes axes, PanelGrid grid) {
    List<String> lines = grid.lines(panel.title());
    for (int i = 0; i < lines.size(); i++) {
      double down = axes.y().to + 5 - (lines.size() - i) * PanelGrid.TITLE_LINE;
      svg.text(axes.x().from, down, Chart.FONT - 1, lines.get(i), "class", "panel");
    }
    svg.clipped(axes.x().from, axes.y().to, grid.width, grid.height);
    chart.marks.forEach(mark -> draw(mark, axes));
    List<SeriesPainter> painters =
        panel.series().stream().map(each -> new SeriesPainter(svg, each)).toList();
    painters.forEach(painter -> painter.drawBand(axes.x(), axes.y()));
    painters.forEach(painter -> painter.drawData(axes.x(), axes.y()));
    svg.end();
  }

  private void draw(Chart.Mark mark, Axes axes) {
    double low = axes.x().position(mark.low());
    double high = axes.x().position(mark.high());
    double at = axes.x().position(mark.x());
    double top = axes.y().to;
    double bottom = axes.y().from;
    PathData band =
        new PathData().line(low, top).line(high, top).line(high, bottom).line(low, bottom);
    svg.group("class", "mark");
    svg.path(band.close(), "fill", Palette.GREY, "fill-opacity", 0.2);
    svg.line(
        at,
        top,
        at,
        bottom,
        "stroke",
        Palette.GREY,
        "stroke-width",
        1.4,
        "stroke-dasharray",
        "6 4");
    svg.end();
  }
}
