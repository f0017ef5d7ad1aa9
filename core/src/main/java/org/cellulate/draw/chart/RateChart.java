package org.cellulate.draw.chart;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cellulate.distance.Distance;
import org.cellulate.distance.Parameters;
import org.cellulate.draw.svg.Texts;
import org.cellulate.family.Families;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * Codes by their rate k/n and the share t/n of errors that they correct, where t = ⌊(d - 1)/2⌋,
 * beside the quantum Hamming bound.
 */
public final class RateChart {
  private static final int CURVE_POINTS = 200;

  /** With more codes than this, those of one family share a series. */
  private static final int MOST_NAMED = 8;

  private RateChart() {}

  /** Charts named codes. One with k = 0 has no t, and is left out. */
  public static Chart of(List<String> names, List<Parameters> codes) {
    Chart chart =
        new Chart(
            "Rate against correctable errors",
            Axis.linear("correctable errors per qubit, t/n"),
            Axis.linear("rate, k/n"));
    Map<String, Series> series = new HashMap<>();
    for (int i = 0; i < codes.size(); i++) {
      Parameters code = codes.get(i);
      Distance distance = code.distance().orElse(null);
      if (distance != null) {
        boolean grouped = codes.size() > MOST_NAMED;
        String name = grouped ? family(names.get(i)) : names.get(i);
        String label = Texts.withoutFolders(name) + (grouped ? "" : " " + code);
        series
            .computeIfAbsent(name, key -> chart.series(label, Series.Style.MARKERS))
            .addRange(
                share(distance.lower(), code),
                share(distance.upper(), code),
                (double) code.k() / code.n());
      }
    }
    Series bound = chart.reference("quantum Hamming bound, n → ∞");
    double end = lastShare();
    for (int i = 0; i <= CURVE_POINTS; i++) {
      // The curve is steepest at 0, so the points crowd there.
      double share = end * i * i / (CURVE_POINTS * CURVE_POINTS);
      bound.add(share, hammingRate(share));
    }
    return chart;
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
    return new BrentSolver().solve(100, RateChart::hammingRate, 0.1, 0.3);
  }
}
