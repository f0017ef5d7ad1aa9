package org.cellulate.draw;

import java.util.List;
import org.cellulate.draw.chart.Axis;
import org.cellulate.draw.chart.Chart;
import org.cellulate.draw.chart.Series;
import org.cellulate.simulate.GapBand;
import org.cellulate.simulate.GapHistogram;
import org.cellulate.simulate.Rate;

/** How sure a decoder was of its shots, or what discarding the least sure would gain. Immutable. */
public final class GapPlot implements Figure {
  private static final int MOST_MARKERS = 20;

  private final Chart chart;
  private final List<String> warnings;

  private GapPlot(Chart chart, List<String> warnings) {
    this.chart = chart;
    this.warnings = warnings;
  }

  /** Returns the share of the kept shots in each band of gaps, and of those that also failed. */
  public static GapPlot of(List<GapHistogram> histograms) {
    Chart chart =
        new Chart(
            "Gaps, with 95% bands",
            Axis.linear("least gap (dB)"), Axis.log("share of shots in each dB"));
    chart.reference("errors alone", Series.Style.DASHED_AND_HOLLOW);
    for (GapHistogram histogram : histograms) {
      String label = histogram.label() + (histogram.areLowerBounds() ? " (lower bounds)" : "");
      Series key = chart.series(label, Series.Style.LINE);
      addBands(chart, key, histogram, false);
      addBands(chart, key, histogram, true);
    }
    boolean hasInfinite =
        histograms.stream()
            .flatMap(each -> each.bands().stream())
            .anyMatch(band -> Double.isInfinite(band.decibels()));
    return new GapPlot(
        chart, hasInfinite ? List.of("shots with an infinite gap are left out.") : List.of());
  }

  /** A line joins only bands that are neighbours, so that it never hides an empty one. */
  private static void addBands(Chart chart, Series key, GapHistogram histogram, boolean errors) {
    List<GapBand> bands =
        histogram.bands().stream().filter(band -> !errors || band.errors() > 0).toList();
    long kept = histogram.kept();
    for (int from = 0, to = 1; from < bands.size(); from = to++) {
      while (to < bands.size() && bands.get(to).decibels() == bands.get(to - 1).decibels() + 1) {
        to++;
      }
      Series.Style alone = errors ? Series.Style.DASHED_AND_HOLLOW : Series.Style.MARKERS;
      Series.Style joined = errors ? Series.Style.DASHED : Series.Style.LINE;
      Series run = chart.seriesLike(key, "", to - from == 1 ? alone : joined);
      for (GapBand band : bands.subList(from, to)) {
        run.add(band.decibels(), Rate.of(errors ? band.errors() : band.shots(), kept));
      }
    }
  }

  /** Returns the failure rate of the shots that are left, as those of least gap are discarded. */
  public static GapPlot ofDiscards(List<GapHistogram> histograms) {
    Chart chart =
        new Chart(
            "Postselection by gap, with 95% bands",
            Axis.linear("share of shots discarded").spanning(0, 0),
            Axis.log("logical error rate of the kept shots"));
    for (GapHistogram histogram : histograms) {
      Series series = chart.series(histogram.label(), style(histogram));
      for (GapHistogram.Cut cut : histogram.cuts()) {
        if (cut.rate().value() == 0) {
          // Later cuts would only have fewer shots to show the same.
          series.addUpperLimit(cut.discarded(), cut.rate().high());
          break;
        }
        series.add(cut.discarded(), cut.rate());
      }
    }
    return new GapPlot(chart, List.of());
  }

  /** A bare code has only a few gaps, which a line alone would hide. */
  private static Series.Style style(GapHistogram histogram) {
    return histogram.bands().size() > MOST_MARKERS
        ? Series.Style.LINE
        : Series.Style.LINE_AND_MARKERS;
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toSvg(FigureStyle style) {
    return chart.toSvg(style);
  }
}
