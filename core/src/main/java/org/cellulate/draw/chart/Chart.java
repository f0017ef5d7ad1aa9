package org.cellulate.draw.chart;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.cellulate.draw.svg.ImageFile;
import org.cellulate.draw.svg.Palette;
import org.cellulate.draw.svg.PathData;
import org.cellulate.draw.svg.Svg;
import org.cellulate.draw.svg.Texts;

/**
 * A chart of named series, with the legend beside it.
 *
 * <pre>{@code
 * Chart chart = new Chart("Bit flips", Axis.log("p"), Axis.log("logical error rate"));
 * chart.series("toric:8", Series.Style.LINE_AND_MARKERS).addUpperLimit(0.01, 3e-6).add(0.05, 0.018, 0.017, 0.019);
 * chart.write(Path.of("rates.svg"));
 * }</pre>
 */
public final class Chart {
  private static final double LEFT = 84;
  private static final double RIGHT = 564;
  private static final double KEY = RIGHT + 30;
  private static final double TOP = 44;
  private static final double BOTTOM = 404;
  private static final double FONT = 13;
  private static final double LEGEND_ROW = 20;
  private static final int LONGEST_NAME = 60;

  private final String title;
  private final Axis xAxis;
  private final Axis yAxis;
  private final List<Series> series = new ArrayList<>();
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
    return add(new Series(name, Series.Style.DASHED, -1));
  }

  private Series add(Series added) {
    series.add(added);
    return added;
  }

  /** Writes the chart atomically, as the SVG or PNG that the extension names. */
  public void write(Path file) {
    ImageFile.write(file, toSvg());
  }

  public String toSvg() {
    List<Series.Datum> data = series.stream().flatMap(each -> each.data.stream()).toList();
    DoubleStream across =
        data.stream().flatMapToDouble(datum -> DoubleStream.of(datum.x(), datum.farX()));
    Scale x = new Scale(xAxis, across, LEFT, RIGHT);
    Scale y =
        new Scale(
            yAxis,
            data.stream().flatMapToDouble(d -> DoubleStream.of(d.y(), d.low(), d.high())),
            BOTTOM,
            TOP);
    Svg svg = new Svg();
    String heading = Texts.shorten(title, 2 * LONGEST_NAME);
    svg.text(LEFT, TOP - 22, FONT + 2, heading, "font-weight", "bold");
    drawAxes(svg, x, y);
    List<SeriesPainter> painters =
        series.stream().map(each -> new SeriesPainter(svg, each, x, y)).toList();
    painters.forEach(SeriesPainter::drawBand);
    painters.forEach(SeriesPainter::drawData);
    List<String> names = drawLegend(svg, painters, data);
    double widest = names.stream().mapToDouble(name -> Texts.width(name, FONT)).max().orElse(0);
    double right = Math.max(KEY + 20 + widest, LEFT + 1.08 * Texts.width(heading, FONT + 2));
    return svg.document(title, right + 12, Math.max(BOTTOM + 56, legendRow(names.size())));
  }

  /** Draws a key for each named series and each special mark in use, and returns the names. */
  private List<String> drawLegend(Svg svg, List<SeriesPainter> painters, List<Series.Datum> data) {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < series.size(); i++) {
      if (!series.get(i).name.isEmpty()) {
        painters.get(i).drawKey(KEY, legendRow(names.size()));
        names.add(Texts.shorten(series.get(i).name, LONGEST_NAME));
      }
    }
    svg.group("fill", "none", "stroke", Palette.GREY, "stroke-width", 1.4);
    if (data.stream().anyMatch(Series.Datum::isLimit)) {
      svg.path(SeriesPainter.limitArrow(KEY, legendRow(names.size()) - 5));
      names.add("upper limit");
    }
    if (data.stream().anyMatch(Series.Datum::isRange)) {
      double row = legendRow(names.size());
      svg.path(
          SeriesPainter.rangeBar(
              new PathData().circle(KEY - 9, row, 3.6), KEY - 5.4, KEY + 13, row));
      names.add("known only within this range");
    }
    svg.end();
    for (int i = 0; i < names.size(); i++) {
      svg.text(KEY + 20, legendRow(i), FONT, names.get(i));
    }
    return names;
  }

  private static double legendRow(int index) {
    return TOP + 8 + index * LEGEND_ROW;
  }

  private static void drawAxes(Svg svg, Scale x, Scale y) {
    PathData grid = new PathData();
    PathData frame =
        new PathData()
            .move(LEFT, TOP)
            .line(RIGHT, TOP)
            .line(RIGHT, BOTTOM)
            .line(LEFT, BOTTOM)
            .close();
    for (Scale.Tick tick : x.ticks()) {
      double at = x.position(tick.value());
      frame.move(at, BOTTOM).line(at, BOTTOM - (tick.label().isEmpty() ? 3 : 6));
      if (!tick.label().isEmpty()) {
        grid.move(at, TOP).line(at, BOTTOM);
        drawLabel(svg, at, BOTTOM + 15, tick, "middle");
      }
    }
    for (Scale.Tick tick : y.ticks()) {
      double at = y.position(tick.value());
      frame.move(LEFT, at).line(LEFT + (tick.label().isEmpty() ? 3 : 6), at);
      if (!tick.label().isEmpty()) {
        grid.move(LEFT, at).line(RIGHT, at);
        drawLabel(svg, LEFT - 7, at, tick, "end");
      }
    }
    svg.path(grid, "stroke", Palette.FAINT, "stroke-width", 0.7);
    svg.path(frame, "fill", "none", "stroke", Palette.INK);
    svg.group("text-anchor", "middle");
    svg.text((LEFT + RIGHT) / 2, BOTTOM + 38, FONT + 1, x.axis.label());
    svg.text(-(TOP + BOTTOM) / 2, 18, FONT + 1, y.axis.label(), "transform", "rotate(-90)");
    svg.end();
  }

  private static void drawLabel(Svg svg, double x, double y, Scale.Tick tick, String anchor) {
    if (tick.exponent().isEmpty()) {
      svg.text(x, y, FONT, tick.label(), "text-anchor", anchor);
    } else {
      svg.power(x, y, FONT, tick.label(), tick.exponent(), "text-anchor", anchor);
    }
  }
}
