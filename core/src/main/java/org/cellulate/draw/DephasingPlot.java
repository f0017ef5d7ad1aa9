package org.cellulate.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cellulate.draw.chart.Axis;
import org.cellulate.draw.chart.Chart;
import org.cellulate.draw.chart.Series;
import org.cellulate.states.Dephasing;

/** The expectations of a dephasing qubit against time. Immutable. */
public final class DephasingPlot implements Figure {
  private static final int STEPS = 200;

  private final String name;
  private final Dephasing qubit;
  private final double end;

  private DephasingPlot(String name, Dephasing qubit, double end) {
    this.name = name;
    this.qubit = qubit;
    this.end = end;
  }

  /** Plots from time 0 to {@code gammaT}, under a title that calls the code {@code name}. */
  public static DephasingPlot of(String name, Dephasing qubit, double gammaT) {
    return new DephasingPlot(name, qubit, gammaT);
  }

  @Override
  public String toSvg(FigureStyle style) {
    String title = name + " under " + qubit.noise().name().toLowerCase(Locale.ROOT) + " dephasing";
    Chart chart = new Chart(title, Axis.linear("γt"), Axis.linear("expectation").spanning(0, 1));
    List<Series> bloch = new ArrayList<>();
    List<Series> projected = new ArrayList<>();
    for (String letter : List.of("X", "Y", "Z")) {
      Series whole = chart.seriesOf(letter.charAt(0), "logical " + letter, Series.Style.LINE);
      bloch.add(whole);
      projected.add(chart.seriesLike(whole, letter + " in the code space", Series.Style.DASHED));
    }
    Series population = chart.reference("population", Series.Style.LINE);
    for (int step = 0; step <= STEPS; step++) {
      double time = end / STEPS * step;
      Dephasing.Expectations now = qubit.at(time);
      for (int axis = 0; axis < bloch.size(); axis++) {
        bloch.get(axis).add(time, now.bloch().get(axis));
        projected.get(axis).add(time, now.projected().get(axis));
      }
      population.add(time, now.population());
    }
    return chart.toSvg(style);
  }
}
