package org.cellulate.draw;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.cellulate.BadInputException;
import org.cellulate.distance.Distance;
import org.cellulate.distance.Parameters;
import org.cellulate.draw.chart.Axis;
import org.cellulate.draw.chart.Chart;
import org.cellulate.draw.chart.Series;
import org.cellulate.draw.svg.Texts;
import org.cellulate.family.Families;
import org.cellulate.internal.support.Words;

/**
 * Codes by their rate k/n and the share t/n of errors that they correct, where t = ⌊(d - 1)/2⌋,
 * beside the quantum Hamming bound. A distance that is only bounded shows as a bar, and a code with
 * k = 0 is left out. Immutable.
 */
public final class ComparisonPlot implements Figure {
  private static final int CURVE_POINTS = 200;

  /** With more codes than this, those of one family share a series. */
  private static final int MOST_NAMED = 8;

  /** The bound is drawn if it comes within this factor of some code. */
  private static final double NEAR = 2;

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
  public List<String> warnings() {
    return IntStream.range(0, codes.size())
        .filter(i -> codes.get(i).k() == 0)
        .mapToObj(i -> names.get(i) + " has k = 0 and so no distance. The plot leaves it out.")
        .toList();
  }

  @Override
  public String toSvg(FigureStyle style) {
    Chart chart =
        packing
            ? new Chart(
                "Packing against size",
                Axis.log("qubits, n"),
                Axis.linear("packing, kd²/n").spanning(0, 0))
            : new Chart(
                "Rate against correctable errors",
                Axis.linear("correctable errors per qubit, t/n").spanning(0, 0),
                Axis.linear("rate, k/n").spanning(0, 0));
    Map<String, Series> series = new HashMap<>();
    boolean grouped = codes.size() > MOST_NAMED;
    for (int i = 0; i < codes.size(); i++) {
      Parameters code = codes.get(i);
      if (code.distance().isPresent()) {
        String name = grouped ? family(names.get(i)) : names.get(i);
        String label = Texts.withoutFolders(name) + (grouped ? "" : " " + code);
        add(code, series.computeIfAbsent(name, key -> chart.series(label, Series.Style.MARKERS)));
      }
    }
    if (!packing && codes.stream().anyMatch(ComparisonPlot::isNearTheBound)) {
      addBound(chart);
    }
    return chart.toSvg(style);
  }

  /** Where d is only bounded, the marker is at its lower bound. */
  private void add(Parameters code, Series series) {
    Distance d = code.distance().orElseThrow();
    if (packing) {
      series.addRisingRange(
          code.n(), code.rate() * Math.pow(d.lower(), 2), code.rate() * Math.pow(d.upper(), 2));
    } else {
      series.addRange(share(d.lower(), code), share(d.upper(), code), code.rate());
    }
  }

  /** Says whether the axes that fit this code can reach the bound, without crowding the code. */
  private static boolean isNearTheBound(Parameters code) {
    double share = code.distance().map(d -> share(d.upper(), code)).orElse(0.0);
    return share > 0 && hammingRate(Math.min(NEAR * share, lastShare())) <= NEAR * code.rate();
  }

  private static void addBound(Chart chart) {
    Series bound = chart.reference("quantum Hamming bound, n → ∞");
    double end = lastShare();
    for (int i = 0; i <= CURVE_POINTS; i++) {
      // The curve is steepest at 0, so the points crowd there.
      double share = end * i * i / (CURVE_POINTS * CURVE_POINTS);
      bound.add(share, hammingRate(share));
    }
  }

  private static String family(String name) {
    return Families.isFamily(name) && name.contains(":")
        ? name.substring(0, name.indexOf(':'))
        : name;
  }

  private static double share(int distance, Parameters code) {
    int correctable = (distance - 1) / 2;
    return (double) correctable / code.n();
  }

  /** Returns 1 - p log₂3 - H(p): the best rate of long non-degenerate codes with t/n = p. */
  static double hammingRate(double p) {
    double nats = p == 0 ? 0 : p * Math.log(3 / p) - (1 - p) * Math.log1p(-p);
    return 1 - nats / Math.log(2);
  }

  /** Returns the t/n at which the bound reaches rate 0. */
  static double lastShare() {
    return new BrentSolver(0, 1e-9, 0).findRoot(ComparisonPlot::hammingRate, 0.1, 0.3);
  }
}
