package org.cellulate.draw.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cellulate.draw.svg.Palette;
import org.cellulate.draw.svg.PathData;
import org.cellulate.draw.svg.Svg;
import org.cellulate.draw.svg.Texts;

/** A key for each named series and each special mark in use, in one column or two. */
final class ChartLegend {
  /** Beyond this, colours and markers repeat, and a key would name two series. */
  static final int MOST_KEYS = 42;

  private static final int ROWS = 23;
  private static final double ROW = 20;
  private static final double KEY_TO_NAME = 20;
  private static final int LONGEST_NAME = 100;

  private final List<Series> keyed;
  private final List<String> names = new ArrayList<>();
  private final boolean hasLimits;
  private final boolean hasRanges;
  private final double left;
  private final double top;
  private final double columnWidth;

  ChartLegend(List<Series> named, List<Series.Datum> data, double left, double top) {
    this.left = left;
    this.top = top;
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

  void draw(Svg svg) {
    for (int i = 0; i < keyed.size(); i++) {
      new SeriesPainter(svg, keyed.get(i)).drawKey(across(i), down(i));
    }
    svg.group("fill", "none", "stroke", Palette.GREY, "stroke-width", 1.4);
    int last = names.size() - 1;
    if (hasLimits) {
      int index = hasRanges ? last - 1 : last;
      svg.path(SeriesPainter.limitArrow(across(index), down(index) - 5));
    }
    if (hasRanges) {
      double x = across(last);
      PathData marker = new PathData().circle(x - 9, down(last), 3.6);
      svg.path(SeriesPainter.rangeBar(marker, x - 5.4, x + 13, down(last)));
    }
    svg.end();
    for (int i = 0; i < names.size(); i++) {
      svg.text(across(i) + KEY_TO_NAME, down(i), Chart.FONT, names.get(i));
    }
  }

  double right() {
    return across(names.size() - 1) + columnWidth;
  }

  double bottom() {
    return down(0) + Math.min(names.size(), ROWS) * ROW;
  }

  private double across(int index) {
    return index < ROWS ? left : left + columnWidth + KEY_TO_NAME;
  }

  private double down(int index) {
    return top + 8 + index % ROWS * ROW;
  }
}
