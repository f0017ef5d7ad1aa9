package org.cellulate.draw;

import java.math.BigDecimal;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.cellulate.code.Basis;
import org.cellulate.draw.chart.Axis;
import org.cellulate.draw.chart.Chart;
import org.cellulate.draw.chart.Series;
import org.cellulate.internal.support.Words;
import org.cellulate.memory.YieldReport;
import org.cellulate.simulate.Rate;

/** The share of dies that reach each distance, with a 95% band for both bases. Immutable. */
public final class YieldPlot implements Figure {
  private final YieldReport dies;

  private YieldPlot(YieldReport dies) {
    this.dies = dies;
  }

  /** Returns the plot of some dies. */
  public static YieldPlot of(YieldReport dies) {
    return new YieldPlot(dies);
  }

  @Override
  public String toSvg(FigureStyle style) {
    String title =
        "%s dies of %s, with %s of qubits and %s of couplers dead"
            .formatted(
                Words.number(dies.samples()),
                dies.design().name(),
                percent(dies.qubitDropout()),
                percent(dies.couplerDropout()));
    Chart chart =
        new Chart(
            title,
            Axis.linear("circuit distance"),
            Axis.linear("share of dies with at least that").spanning(0, 1));
    Series both = chart.reference("both bases, 95% band", Series.Style.LINE_AND_MARKERS);
    Series x = chart.seriesOf('X', "dX", Series.Style.DASHED);
    Series z = chart.seriesOf('Z', "dZ", Series.Style.DASHED);
    IntSummaryStatistics range =
        IntStream.concat(distances(Basis.X), distances(Basis.Z)).summaryStatistics();
    for (int d = Math.max(1, range.getMin()); d <= range.getMax() + 1; d++) {
      both.add(d, Rate.of(dies.reaching(d), dies.samples()));
      x.add(d, shareReaching(d, Basis.X));
      z.add(d, shareReaching(d, Basis.Z));
    }
    return chart.toSvg(style);
  }

  private IntStream distances(Basis errors) {
    return IntStream.range(0, dies.samples()).map(die -> dies.distance(die, errors));
  }

  private double shareReaching(int distance, Basis errors) {
    return (double) distances(errors).filter(d -> d >= distance).count() / dies.samples();
  }

  private static String percent(double rate) {
    return BigDecimal.valueOf(rate).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
  }
}
