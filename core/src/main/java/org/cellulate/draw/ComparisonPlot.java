package org.cellulate.draw;

import java.util.List;
import org.cellulate.BadInputException;
import org.cellulate.distance.Parameters;
import org.cellulate.draw.chart.RateChart;
import org.cellulate.internal.support.Words;

/**
 * Codes by their rate k/n and the share t/n of errors that they correct, where t = ⌊(d - 1)/2⌋,
 * beside the quantum Hamming bound. A distance that is only bounded shows as a bar, and a code with
 * k = 0 is left out. Immutable.
 */
public final class ComparisonPlot implements Figure {
  private final List<String> names;
  private final List<Parameters> codes;
  private final boolean packing;

  private ComparisonPlot(List<String> names, List<Parameters> codes, boolean packing) {
    this.packing = packing;
    this.names = names;
    this.codes = codes;
  }

  /** Plots codes, each under the name at the same place in {@code names}. */
  public static ComparisonPlot of(List<String> names, List<Parameters> codes) {
    if (names.size() != codes.size()) {
      throw new BadInputException(
          "a comparison of %s needs as many names, not %s."
              .formatted(Words.count(codes.size(), "code"), names.size()));
    }
    return new ComparisonPlot(List.copyOf(names), List.copyOf(codes), false);
  }

  /** Sets whether to plot kd²/n against n, in place of the rate against t/n. */
  public ComparisonPlot withPacking(boolean packing) {
    return new ComparisonPlot(names, codes, packing);
  }

  @Override
  public String toSvg(FigureStyle style) {
    return (packing ? RateChart.ofPacking(names, codes) : RateChart.of(names, codes)).toSvg(style);
  }
}
