package org.cellulate.draw;

import java.util.List;
import java.util.stream.DoubleStream;
import org.cellulate.draw.chart.Axis;
import org.cellulate.draw.chart.Chart;
import org.cellulate.draw.chart.Series;
import org.cellulate.simulate.Footprint;
import org.cellulate.simulate.FootprintReport;

/** Designs' rates against their qubits, with the rotated patches as a line. Immutable. */
public final class FootprintPlot implements Figure {
  private final FootprintReport report;

  private FootprintPlot(FootprintReport report) {
    this.report = report;
  }

  /** Returns the plot of a report. */
  public static FootprintPlot of(FootprintReport report) {
    return new FootprintPlot(report);
  }

  @Override
  public List<String> warnings() {
    return report.designs().stream().allMatch(Footprint::converged)
        ? List.of()
        : List.of("rates that have not converged are drawn as upper limits.");
  }

  @Override
  public String toSvg(FigureStyle style) {
    Chart chart =
        new Chart(
            report.conditions() + ", 95% intervals",
            Axis.linear("physical qubits for each logical qubit").spanning(0, 1),
            Axis.log("error rate for each logical qubit and round"));
    Series line = chart.series("rotated patches", Series.Style.LINE_AND_MARKERS);
    report.patches().forEach((d, rate) -> line.add(patchQubits(d), rate));
    for (Footprint design : report.designs()) {
      Series marker = chart.series(design.name(), Series.Style.MARKERS);
      if (design.converged()) {
        marker.add(design.qubitsPerLogical(), design.rate());
      } else {
        marker.addUpperLimit(design.qubitsPerLogical(), design.rate().high());
      }
    }
    report.target().ifPresent(y -> chart.reference("target").add(0, y).add(mostQubits(), y));
    return chart.toSvg(style);
  }

  private double mostQubits() {
    return DoubleStream.concat(
            report.designs().stream().mapToDouble(Footprint::qubitsPerLogical),
            report.patches().keySet().stream().mapToDouble(FootprintPlot::patchQubits))
        .max()
        .orElseThrow();
  }

  private static double patchQubits(int distance) {
    return 2.0 * distance * distance - 1;
  }
}
