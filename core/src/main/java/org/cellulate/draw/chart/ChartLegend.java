package org.cellulate.draw.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cellulate.draw.svg.Palette;
import org.cellulate.draw.svg.PathData;
import org.cellulate.draw.svg.Svg;
import org.cellulate.draw.svg.Texts;
import org.cellulate.simulate.Plot;

/** A key for each named series and each special mark in use, beside the chart or beneath it. */
final class ChartLegend {
  /** Beyond this, colours and markers repeat, and a key would name two series. */
  static final int MOST_KEYS = Plot.MOST_LABELS;

  private static final int ROWS = 23;
  private static final double ROW = 20;
  private static final double KEY_TO_NAME = 20;
  private static final int LONGEST_NAME = 100;

  private final List<Series> keyed;
  private final List<String> names = new ArrayList<>();
  private final boolean hasLimits;
  private final boolean hasRanges;
  private final double columnWidth;

  ChartLegend(List<Series> named, List<Series.Datum> data) {
    keyed = named.subList(0, Math.min(named.size(), MOST_KEYS));
    List<String> whole = keyed.stream().map(each -> each.name).toList();
    List<String> cut = whole.stream().map(name -> Texts.shorten(name, LONGEST_NAME)).toList();
    names.addAll(Set.copyOf(cut).size() == Set.copyOf(whole).size() ? cut : whole);
    if (named.size() > keyed.size()) {
      names.add("and " + (named.size() - keyed.size()) + " more");
    }
    hasLimits = data.stream().anyMatch(Series.Datum::isLimit);
    hasRanges = data.stream().anyMatch(Series.Datum::isRange);
    if (hasLimits) {
      names.add("upper limit");
    }
    if (hasRanges) {
      names.add("known only within this range");
    }
    double widest =
        names.stream().mapToDouble(name -> Texts.width(name, Chart.FONT)).max().orElse(0);
    // Where Helvetica is missing, a long name in a wider font outgrows the margin.
    columnWidth = KEY_TO_NAME + Math.max(widest, 1.15 * widest - 12);
  }

  boolean isEmpty() {
    return names.isEmpty();
  }

  double widthBeside() {
    return names.size() > ROWS ? 2 * columnWidth + KEY_TO_NAME : columnWidth;
  }

  /** Draws the keys in one column or two, and returns where they end. */
  double drawBeside(Svg svg, double left, double top) {
    return draw(svg, left, top, ROWS);
  }

  /** Draws the keys in as many columns as fit across a page, and returns where they end. */
  double drawBelow(Svg svg, double top, double width) {
    double step = columnWidth + KEY_TO_NAME;
    int columns = (int) Math.max(1, Math.min(names.size(), width / step));
    int rows = Math.max(1, (names.size() + columns - 1) / columns);
    int used = (names.size() + rows - 1) / rows;
    double shrink = Math.min(1, width / step);
    double left = Math.max(0, width - used * step) / 2 + KEY_TO_NAME;
    svg.group("transform", Svg.translation(0, top) + " scale(" + Svg.number(shrink) + ")");
    double bottom = top + shrink * draw(svg, left, 0, rows);
    svg.end();
    return isEmpty() ? top : bottom;
  }

  private double draw(Svg svg, double left, double top, int rows) {
    for (int i = 0; i < names.size(); i++) {
      int column = i / rows;
      double across = left + column * (columnWidth + KEY_TO_NAME);
      double down = top + 8 + i % rows * ROW;
      int fromEnd = names.size() - 1 - i;
      if (i < keyed.size()) {
        new SeriesPainter(svg, keyed.get(i)).drawKey(across, down);
      } else if (hasRanges && fromEnd == 0) {
        PathData marker = new PathData().circle(across - 9, down, 3.6);
        drawSymbol(svg, SeriesPainter.rangeBar(marker, across - 5.4, across + 13, down));
      } else if (hasLimits && fromEnd == (hasRanges ? 1 : 0)) {
        drawSymbol(svg, SeriesPainter.limitArrow(across, down - 5));
      }
      svg.text(across + KEY_TO_NAME, down, Chart.FONT, names.get(i));
    }
    return top + 8 + Math.min(names.size(), rows) * ROW;
  }

  private static void drawSymbol(Svg svg, PathData symbol) {
    svg.path(symbol, "fill", "none", "stroke", Palette.GREY, "stroke-width", 1.4);
  }
}
