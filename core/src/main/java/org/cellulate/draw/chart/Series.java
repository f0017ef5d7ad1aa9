package org.cellulate.draw.chart;

import java.util.ArrayList;
import java.util.List;
import org.cellulate.simulate.Rate;

/** A named set of points in a {@link Chart}, joined in the order in which they are added. */
public final class Series {
  /** How the points are shown. */
  public enum Style {
    MARKERS,
    LINE,
    LINE_AND_MARKERS,
    DASHED,
    DASHED_AND_HOLLOW
  }

  enum Kind {
    VALUE,
    LIMIT,
    BOUNDS
  }

  /** A point with its band from {@code low} to {@code high}, and its bar out to {@code farX}. */
  record Datum(double x, double y, double low, double high, double farX, Kind kind) {
    boolean isLimit() {
      return kind == Kind.LIMIT;
    }

    boolean isRange() {
      return farX != x || (kind == Kind.BOUNDS && high != y);
    }
  }

  final String name;
  final Style style;
  final int colour;
  final List<Datum> data = new ArrayList<>();

  Series(String name, Style style, int colour) {
    this.name = name;
    this.style = style;
    this.colour = colour;
  }

  public Series add(double x, double y) {
    return add(x, y, y, y);
  }

  /** Adds a point with a confidence interval: a band round a line, or else an error bar. */
  public Series add(double x, double y, double low, double high) {
    data.add(new Datum(x, y, low, high, x, Kind.VALUE));
    return this;
  }

  /** Adds a rate with its interval. */
  public Series add(double x, Rate rate) {
    return add(x, rate.value(), rate.low(), rate.high());
  }

  /** Adds an arrow down from {@code y}, for a value known only to lie below it. */
  public Series addUpperLimit(double x, double y) {
    data.add(new Datum(x, y, y, y, x, Kind.LIMIT));
    return this;
  }

  /** Adds a hollow marker and a horizontal bar, for an x known only to lie between two values. */
  public Series addRange(double x, double farX, double y) {
    data.add(new Datum(x, y, y, y, farX, Kind.BOUNDS));
    return this;
  }

  /** Adds the same for a y that is known only to lie between two values. */
  public Series addRisingRange(double x, double y, double highY) {
    data.add(new Datum(x, y, y, highY, x, Kind.BOUNDS));
    return this;
  }

  boolean hasMarkers() {
    return style == Style.MARKERS || style == Style.LINE_AND_MARKERS || isHollow();
  }

  boolean isHollow() {
    return style == Style.DASHED_AND_HOLLOW;
  }

  boolean isDashed() {
    return style == Style.DASHED || isHollow();
  }
}
