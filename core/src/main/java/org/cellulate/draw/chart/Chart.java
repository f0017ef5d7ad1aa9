package org.cellulate.draw.chart;

import java.util.ArrayList;
import java.util.List;
import org.cellulate.draw.Figure;
import org.cellulate.draw.FigureStyle;
import org.cellulate.draw.svg.Palette;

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
public final class Chart implements Figure {
  static final double FONT = 13;

  record Panel(String title, List<Series> series) {}

  /** A value on the x axis, with its interval. */
  record Mark(double x, double low, double high) {}

  final String title;
  final Axis xAxis;
  final Axis yAxis;
  final List<Series> series = new ArrayList<>();
  final List<Mark> marks = new ArrayList<>();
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

  /** Adds a series in the colour of the Pauli with this letter. */
  public Series seriesOf(char pauli, String name, Series.Style style) {
    return add(new Series(name, style, Palette.LINES.indexOf(Palette.of(pauli))));
  }

  /** Marks a value of the x axis and its interval, in every panel. */
  public void mark(String name, double x, double low, double high) {
    reference(name);
    marks.add(new Mark(x, low, high));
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

  List<Series> named() {
    return series.stream().filter(each -> !each.name.isEmpty()).toList();
  }

  private Series add(Series added) {
    series.add(added);
    if (!panels.isEmpty()) {
      panels.get(panels.size() - 1).series.add(added);
    }
    return added;
  }

  List<Panel> panels() {
    return panels.isEmpty() ? List.of(new Panel("", series)) : panels;
  }

  @Override
  public String toSvg(FigureStyle style) {
    return new ChartPage(this, style).toSvg();
  }
}
