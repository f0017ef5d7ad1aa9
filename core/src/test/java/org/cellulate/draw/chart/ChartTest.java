package org.cellulate.draw.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.cellulate.draw.FigureStyle;
import org.cellulate.draw.svg.SvgText;
import org.junit.jupiter.api.Test;

class ChartTest {
  private static Scale scale(Axis axis, double... values) {
    return new Scale(axis, DoubleStream.of(values), FigureStyle.usual().xRange(), 0, 100, false);
  }

  private static List<String> labels(Axis axis, double... values) {
    return scale(axis, values).ticks().stream()
        .filter(tick -> !tick.label().isEmpty())
        .map(tick -> tick.label() + (tick.exponent().isEmpty() ? "" : "^" + tick.exponent()))
        .toList();
  }

  @Test
  void ticksAreRoundAtEveryRange() {
    assertThat(labels(Axis.linear(""), -1, 1)).containsExactly("−1.0", "−0.5", "0.0", "0.5", "1.0");
    assertThat(labels(Axis.log(""), 1e-4, 1))
        .containsExactly("10^−4", "10^−3", "10^−2", "10^−1", "10^0");
    assertThat(labels(Axis.log(""), 0.01, 0.1)).containsExactly("0.01", "0.02", "0.05", "0.1");
    assertThat(labels(Axis.log(""), 0.08, 0.12))
        .containsExactly("0.08", "0.09", "0.10", "0.11", "0.12");
  }

  @Test
  void anAxisWithOneValueOrNoneStillHasTicks() {
    assertThat(
            List.of(
                labels(Axis.log("")),
                labels(Axis.log(""), 0),
                labels(Axis.log(""), 3e-7),
                labels(Axis.linear(""), 0),
                labels(Axis.linear(""), 5, Double.NaN)))
        .allMatch(ticks -> ticks.size() >= 2);
  }

  @Test
  void aLogAxisPutsTheGeometricMeanInTheMiddle() {
    assertThat(scale(Axis.log(""), 1e-6, 1e-2).position(1e-4)).isCloseTo(50, within(1e-9));
  }

  @Test
  void bandsAndLimitsAreDrawnAndNamesStayText() {
    Chart chart = new Chart("a < b", Axis.log("p"), Axis.log("rate"));
    chart
        .series("<R&D>", Series.Style.LINE_AND_MARKERS)
        .addUpperLimit(0.01, 1e-6)
        .add(0.02, 1e-4, 0, 2e-4)
        .add(0.04, 1e-2, 9e-3, 2e-2);
    SvgText svg = new SvgText(chart.toSvg());
    assertThat(svg.find("//path[@class='band']")).hasSize(1);
    assertThat(svg.find("//path[@class='limit']")).hasSize(1);
    assertThat(svg.find("//text")).contains("a < b", "<R&D>", "upper limit");
  }
}
