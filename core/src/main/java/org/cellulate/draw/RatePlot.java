package org.cellulate.draw;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cellulate.draw.chart.Axis;
import org.cellulate.draw.chart.Chart;
import org.cellulate.draw.chart.Series;
import org.cellulate.internal.support.Words;
import org.cellulate.simulate.Plot;
import org.cellulate.simulate.Threshold;

/**
 * Logical error rates against p or another key, with 95% bands. Estimates are dashed and hollow,
 * and upper limits are arrows. Immutable.
 *
 * <pre>{@code
 * RatePlot.of(results.plot()).write(Path.of("rates.pdf"), FigureStyle.usual().withWidth("86mm"));
 * }</pre>
 */
public final class RatePlot implements Figure {
  private static final Series.Style SAMPLED = Series.Style.LINE_AND_MARKERS;
  private static final Series.Style ESTIMATED = Series.Style.DASHED_AND_HOLLOW;
  private static final Pattern BASIS_ALONE =
      Pattern.compile("(?i)(?:.*\\b(?:b|basis)=)?([xz])(?: basis)?");

  private final Plot plot;
  private final Chart chart;

  private RatePlot(Plot plot) {
    this.plot = plot;
    Axis x = plot.xLogarithmic() ? Axis.log(plot.xLabel()) : Axis.linear(plot.xLabel());
    chart = new Chart(plot.title(), x, Axis.log(plot.yLabel()));
    if (plot.lines().stream().anyMatch(line -> !line.estimated().isEmpty())) {
      chart.reference("estimated", ESTIMATED);
    }
    if (plot.panels().isEmpty()) {
      plot.lines().forEach(line -> draw(line, seriesFor(line)));
    } else {
      drawPanels();
    }
    plot.threshold().ifPresent(this::mark);
  }

  /** Returns the figure of some curves. */
  public static RatePlot of(Plot plot) {
    return new RatePlot(plot);
  }

  /** Two lines that differ in their basis alone take its colour. */
  private Series seriesFor(Plot.Line line) {
    Matcher basis = BASIS_ALONE.matcher(line.label());
    Series.Style style = styleOf(List.of(line));
    return plot.lines().size() == 2 && basis.matches()
        ? chart.seriesOf(Character.toUpperCase(basis.group(1).charAt(0)), line.label(), style)
        : chart.series(line.label(), style);
  }

  private static Series.Style styleOf(List<Plot.Line> lines) {
    return lines.stream().allMatch(RatePlot::isEstimatedAlone) ? ESTIMATED : SAMPLED;
  }

  private static boolean isEstimatedAlone(Plot.Line line) {
    return line.sampled().isEmpty() && !line.estimated().isEmpty();
  }

  private void drawPanels() {
    Map<String, Series> legend = new HashMap<>();
    plot.lines().stream()
        .collect(Collectors.groupingBy(Plot.Line::label, LinkedHashMap::new, Collectors.toList()))
        .forEach((label, lines) -> legend.put(label, chart.series(label, styleOf(lines))));
    for (int panel = 0; panel < plot.panels().size(); panel++) {
      chart.panel(plot.panels().get(panel));
      for (Plot.Line line : plot.lines()) {
        if (line.panel() == panel) {
          Series key = Objects.requireNonNull(legend.get(line.label()));
          draw(line, chart.seriesLike(key, "", styleOf(List.of(line))));
        }
      }
    }
  }

  private void draw(Plot.Line line, Series series) {
    add(line.sampled(), series);
    if (!line.estimated().isEmpty()) {
      add(
          line.estimated(),
          isEstimatedAlone(line) ? series : chart.seriesLike(series, "", ESTIMATED));
    }
  }

  private static void add(List<Plot.Marker> markers, Series series) {
    for (Plot.Marker marker : markers) {
      if (marker.upperLimit()) {
        series.addUpperLimit(marker.x(), marker.rate().high());
      } else {
        series.add(marker.x(), marker.rate());
      }
    }
  }

  private void mark(Threshold.Fit fit) {
    double at = fit.threshold();
    String name = "threshold " + Words.withError(at, fit.error()).replace("+/-", "±");
    chart.mark(name, at, at - fit.error(), at + fit.error());
  }

  @Override
  public List<String> warnings() {
    return plot.warnings();
  }

  @Override
  public String toSvg(FigureStyle style) {
    return chart.toSvg(style);
  }
}
