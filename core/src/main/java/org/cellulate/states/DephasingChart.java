package org.cellulate.states;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.cellulate.draw.chart.Axis;
import org.cellulate.draw.chart.Chart;
import org.cellulate.draw.chart.Series;

/** The plot of a dephasing qubit over time. */
public final class DephasingChart {
  private static final int STEPS = 200;

  private DephasingChart() {}

  /** Plots each expectation of {@code state} from time zero to {@code end}. */
  public static Chart of(String title, DoubleFunction<Dephasing.State> state, double end) {
    Chart chart = new Chart(title, Axis.linear("γt"), Axis.linear("expectation").spanning(0, 1));
    List<Series> bloch = new ArrayList<>();
    List<Series> projected = new ArrayList<>();
    for (String name : List.of("X", "Y", "Z")) {
      Series whole = chart.series("logical " + name, Series.Style.LINE);
      bloch.add(whole);
      projected.add(chart.seriesLike(whole, name + " in the code space", Series.Style.DASHED));
    }
    Series population = chart.series("population", Series.Style.LINE);
    for (int step = 0; step <= STEPS; step++) {
      double time = end / STEPS * step;
      Dephasing.State now = state.apply(time);
      for (int axis = 0; axis < bloch.size(); axis++) {
        bloch.get(axis).add(time, now.bloch().get(axis));
        projected.get(axis).add(time, now.projected().get(axis));
      }
      population.add(time, now.population());
    }
    return chart;
  }
}
