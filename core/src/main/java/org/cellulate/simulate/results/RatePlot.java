package org.cellulate.simulate.results;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.cellulate.BadInputException;
import org.cellulate.draw.chart.Axis;
import org.cellulate.draw.chart.Chart;
import org.cellulate.draw.chart.Series;
import org.cellulate.internal.support.Words;

/** Error rate against p on log axes, with 95% bands, and upper limits where none was seen. */
public final class RatePlot {
  private RatePlot() {}

  /**
   * Draws a curve for each set of results that differ only in p.
   *
   * @param perQubit whether to show {@link Rate#perQubit} in place of the block's rate
   */
  public static Chart of(List<Stats> results, boolean perQubit, Consumer<String> warnings) {
    List<Curve> curves = Curve.of(results);
    if (curves.stream().allMatch(curve -> curve.byStrength().lastKey() == 0)) {
      throw new BadInputException("every result has p = 0, which log axes cannot show.");
    }
    if (curves.stream().anyMatch(curve -> curve.byStrength().firstKey() == 0)) {
      warnings.accept("results at p = 0 are left out, since the axes are logarithmic.");
    }
    String rate = perQubit ? "error rate for each logical qubit, if independent" : "error rate";
    Chart chart =
        new Chart(
            title(curves),
            Axis.log("physical error rate p"),
            Axis.log(perQubit ? rate : "logical " + rate + " per shot"));
    for (Curve curve : curves) {
      Series series = chart.series(curve.label(), Series.Style.LINE_AND_MARKERS);
      curve
          .byStrength()
          .tailMap(0.0, false)
          .forEach((p, stats) -> add(series, p, stats.rate().perQubit(perQubit ? k(stats) : 1)));
    }
    return chart;
  }

  private static void add(Series series, double p, Rate rate) {
    if (rate.value() == 0) {
      series.addUpperLimit(p, rate.high());
    } else {
      series.add(p, rate.value(), rate.low(), rate.high());
    }
  }

  private static double k(Stats stats) {
    double k = stats.task().number("k");
    if (!(k >= 1)) {
      throw new BadInputException(
          "a rate for each logical qubit needs their number as k in json_metadata, and "
              + Words.quote(stats.task().metadata())
              + " has none.");
    }
    return k;
  }

  /** Says what all the curves share, which their labels leave out. */
  private static String title(List<Curve> curves) {
    StringJoiner title = new StringJoiner(", ");
    for (String key : Curve.SETTING_KEYS) {
      Object value = curves.get(0).traits().get(key);
      if (value != null && curves.stream().allMatch(c -> value.equals(c.traits().get(key)))) {
        title.add(value + " " + key);
      }
    }
    return title.add("95% bands").toString();
  }
}
