package org.cellulate.simulate.sweep;

import java.util.List;
import java.util.Map;
import org.cellulate.internal.support.Json;
import org.cellulate.simulate.results.Rate;
import org.cellulate.simulate.results.Stats;
import org.jspecify.annotations.Nullable;

/** A point of a sweep as the JSON that the command line, the studio and Python share. */
public final class SweepReport {
  private SweepReport() {}

  /** Returns the metadata, the counts, and each rate with its 95% interval. */
  public static Map<String, @Nullable Object> of(Stats stats) {
    Map<String, Object> fields = stats.task().fields();
    Map<String, @Nullable Object> report = Json.object();
    for (String key : List.of("code", "n", "k", "d", "noise", "p", "rounds", "basis")) {
      if (fields.containsKey(key)) {
        report.put(key, fields.get(key));
      }
    }
    report.put("decoder", stats.task().decoder());
    report.put("shots", stats.shots());
    report.put("errors", stats.errors());
    if (stats.customCounts().containsKey(Stats.UNCORRECTABLE)) {
      report.put(Stats.UNCORRECTABLE, stats.customCounts().get(Stats.UNCORRECTABLE));
    }
    Rate block = stats.rate();
    Rate qubit = block.perQubit(stats.task().number("k"));
    report.put("rate", block.value());
    report.put("interval", new double[] {block.low(), block.high()});
    report.put("ratePerQubit", qubit.value());
    report.put("intervalPerQubit", new double[] {qubit.low(), qubit.high()});
    report.put("seconds", stats.seconds());
    return report;
  }
}
