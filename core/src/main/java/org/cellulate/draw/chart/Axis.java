package org.cellulate.draw.chart;

/**
 * An axis of a chart. It spans the data, and also {@code low} and {@code high} where they are not
 * NaN. A logarithmic axis leaves out points that are not positive.
 */
public record Axis(String label, boolean logarithmic, double low, double high) {
  public static Axis linear(String label) {
    return new Axis(label, false, Double.NaN, Double.NaN);
  }

  public static Axis log(String label) {
    return new Axis(label, true, Double.NaN, Double.NaN);
  }

  /** Returns this axis reaching at least from {@code low} to {@code high}. */
  public Axis spanning(double low, double high) {
    return new Axis(label, logarithmic, low, high);
  }

  boolean canShow(double value) {
    return Double.isFinite(value) && (!logarithmic || value > 0);
  }
}
