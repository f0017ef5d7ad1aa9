package org.cellulate.draw.chart;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.cellulate.draw.svg.ImageFile;
import org.cellulate.draw.svg.Svg;
import org.cellulate.draw.svg.Texts;

/**
 * A chart of named series, with the legend beside it. It may be split into panels that share their
 * scales and the legend.
 *
 * <pre>{@code
 * Chart chart = new Chart("Bit flips", Axis.log("p"), Axis.log("logical error rate"));
 * chart.series("toric:8", Series.Style.LINE_AND_MARKERS).addUpperLimit(0.01, 3e-6).add(0.05, 0.018, 0.017, 0.019);
 * chart.write(Path.of("rates.svg"));
 * }</pre>
 */
public final class Chart {
  static final double FONT = 13;

  private static final int LONGEST_TITLE = 120;

  private record Panel(String title, List<Series> series) {}

  private final String title;
  private final Axis xAxis;
  private final Axis yAxis;
  private final List<Series> series = new ArrayList<>();
  private final List<Panel> panels = new ArrayList<>();
  private int colours;

  public Chart(String title, Axis xAxis, Axis yAxis) {
    this.title = title;
    this.xAxis = xAxis;
    this.yAxis = yAxis;
  }

  /** Adds a series in the next colour and marker. An empty name keeps it out of the legend. */
  public Series series(String name, Series.Style style) {
    return add(new Series(name, style, colours++));
  }

  /** Adds a series in the colour of an earlier one, such as the fit to its points. */
  public Series seriesLike(Series earlier, String name, Series.Style style) {
    return add(new Series(name, style, earlier.colour));
  }

  /** Adds a grey dashed line, such as a bound. */
  public Series reference(String name) {
    return reference(name, Series.Style.DASHED);
  }

  /** Adds a grey series, such as the key to a style. */
  public Series reference(String name, Series.Style style) {
    return add(new Series(name, style, -1));
  }

  /**
   * Starts a panel, which takes the series that follow. Those before it show only in the legend.
   */
  public void panel(String title) {
    panels.add(new Panel(title, new ArrayList<>()));
  }

  /** Says whether the legend has no room for some of the names. */
  public boolean hasUnnamedSeries() {
    return named().size() > ChartLegend.MOST_KEYS;
  }

  private List<Series> named() {
    return series.stream().filter(each -> !each.name.isEmpty()).toList();
  }

  private Series add(Series added) {
    series.add(added);
    if (!panels.isEmpty()) {
      panels.get(panels.size() - 1).series.add(added);
    }
    return added;
  }

  /** Writes the chart atomically, as the SVG or PNG that the extension names. */
  public void write(Path file) {
    ImageFile.write(file, toSvg());
  }

  public String toSvg() {
    List<Series.Datum> data = series.stream().flatMap(each -> each.data.stream()).toList();
    List<Panel> shown = panels.isEmpty() ? List.of(new Panel("", series)) : panels;
    PanelGrid grid = new PanelGrid(shown.stream().map(Panel::title).toList());
    Svg svg = new Svg();
    String heading = Texts.shorten(title, LONGEST_TITLE);
    svg.text(PanelGrid.LEFT, PanelGrid.TOP - 22, FONT + 2, heading, "font-weight", "bold");
    List<Axes> frames = new ArrayList<>();
    for (int i = 0; i < shown.size(); i++) {
      frames.add(axes(data, grid, i));
      frames.get(i).draw(svg, i + grid.columns >= shown.size(), i % grid.columns == 0);
    }
    svg.group("text-anchor", "middle");
    svg.text((PanelGrid.LEFT + grid.right()) / 2, grid.bottom() + 38, FONT + 1, xAxis.label());
    svg.text(
        -(grid.top(0) + grid.bottom()) / 2,
        18,
        FONT + 1,
        yAxis.label(),
        "transform",
        "rotate(-90)");
    svg.end();
    for (int i = 0; i < shown.size(); i++) {
      draw(svg, shown.get(i), frames.get(i), grid);
    }
    ChartLegend legend = new ChartLegend(named(), data, grid.right() + 30, grid.top(0));
    legend.draw(svg);
    double right = Math.max(legend.right(), PanelGrid.LEFT + 1.08 * Texts.width(heading, FONT + 2));
    return svg.document(title, right + 12, Math.max(grid.bottom() + 56, legend.bottom()));
  }

  private Axes axes(List<Series.Datum> data, PanelGrid grid, int panel) {
    DoubleStream across = data.stream().flatMapToDouble(d -> DoubleStream.of(d.x(), d.farX()));
    DoubleStream up = data.stream().flatMapToDouble(d -> DoubleStream.of(d.y(), d.low(), d.high()));
    double left = grid.left(panel);
    double top = grid.top(panel);
    boolean small = panels.size() > 1;
    return new Axes(
        new Scale(xAxis, across, left, left + grid.width, small),
        new Scale(yAxis, up, top + grid.height, top, small));
  }

  private static void draw(Svg svg, Panel panel, Axes axes, PanelGrid grid) {
    List<String> lines = grid.lines(panel.title);
    for (int i = 0; i < lines.size(); i++) {
      double down = axes.y().to + 5 - (lines.size() - i) * PanelGrid.TITLE_LINE;
      svg.text(axes.x().from, down, FONT - 1, lines.get(i), "class", "panel");
    }
    List<SeriesPainter> painters =
        panel.series.stream().map(each -> new SeriesPainter(svg, each)).toList();
    painters.forEach(painter -> painter.drawBand(axes.x(), axes.y()));
    painters.forEach(painter -> painter.drawData(axes.x(), axes.y()));
  }
}
