package org.cellulate.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.cellulate.internal.support.Words;
import org.cellulate.simulate.results.Rate;
import org.cellulate.simulate.results.Stats;

/** The totals of a sweep, as text for people: a table for each code. */
final class SweepTable {
  private SweepTable() {}

  static void print(List<Stats> totals, PrintWriter out) {
    Map<String, List<Stats>> byCode =
        totals.stream()
            .collect(
                Collectors.groupingBy(
                    SweepTable::heading, LinkedHashMap::new, Collectors.toList()));
    String gap = "";
    for (Map.Entry<String, List<Stats>> code : byCode.entrySet()) {
      out.println(gap + code.getKey());
      Table table = new Table().row(cells(code.getValue().get(0)).keySet().toArray());
      code.getValue().forEach(stats -> table.row(cells(stats).values().toArray()));
      table.print(out);
      gap = System.lineSeparator();
    }
    out.println(gap + "A shot is an error when any logical qubit fails. Intervals are 95%.");
    if (totals.stream().anyMatch(stats -> stats.task().number("k") > 1)) {
      out.println("Per qubit is 1 - (1 - rate)^(1/k), as if the k qubits failed independently.");
    }
  }

  private static String heading(Stats stats) {
    Map<String, Object> of = stats.task().fields();
    return "[[%s,%s,%s]]  %s  %s noise, %s%s%s decoder"
        .formatted(
            of.get("n"),
            of.get("k"),
            of.get("d"),
            of.get("code"),
            of.get("noise"),
            of.get("rounds") instanceof Integer rounds ? Words.count(rounds, "round") + ", " : "",
            of.containsKey("basis") ? of.get("basis") + " basis, " : "",
            stats.task().decoder());
  }

  private static Map<String, String> cells(Stats stats) {
    Map<String, String> cells = new LinkedHashMap<>();
    BigDecimal p = BigDecimal.valueOf(stats.task().number("p")).stripTrailingZeros();
    cells.put("p", p.toString().toLowerCase(Locale.ROOT));
    cells.put("shots", Words.number((double) stats.shots()));
    cells.put("errors", Words.number((double) stats.errors()));
    Long uncorrectable = stats.customCounts().get(Stats.UNCORRECTABLE);
    if (uncorrectable != null) {
      cells.put(Stats.UNCORRECTABLE, Words.number(uncorrectable.doubleValue()));
    }
    cells.put("rate", withInterval(stats.rate()));
    double k = stats.task().number("k");
    if (k > 1) {
      cells.put("per qubit", withInterval(stats.rate().perQubit(k)));
    }
    return cells;
  }

  private static String withInterval(Rate rate) {
    return rate.value() == 0
        ? String.format(Locale.ROOT, "below %.2e", rate.high())
        : String.format(Locale.ROOT, "%.2e (%.2e to %.2e)", rate.value(), rate.low(), rate.high());
  }
}
