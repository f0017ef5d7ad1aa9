package org.cellulate.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.cellulate.internal.support.Words;
import org.cellulate.simulate.Rate;
import org.cellulate.simulate.SampledPoint;

/** The totals of a sweep, as text for people: a table for each experiment. */
final class SweepTable {
  private SweepTable() {}

  static void print(List<SampledPoint> totals, PrintWriter out) {
    Map<String, List<SampledPoint>> byCode =
        totals.stream()
            .collect(
                Collectors.groupingBy(
                    SweepTable::heading, LinkedHashMap::new, Collectors.toList()));
    String gap = "";
    for (Map.Entry<String, List<SampledPoint>> code : byCode.entrySet()) {
      out.println(gap + code.getKey());
      Table table = new Table(cells(code.getValue().get(0)).keySet().toArray());
      code.getValue().forEach(point -> table.row(cells(point).values().toArray()));
      table.print(out);
      gap = System.lineSeparator();
    }
    out.println(gap + "A shot is an error when any logical qubit fails. Intervals are 95%.");
    if (totals.stream().anyMatch(point -> point.observableErrors().size() > 1)) {
      out.println("Observables are in the order that circuit lists, those of the X basis first.");
    }
    if (totals.stream().anyMatch(point -> point.discards() > 0)) {
      out.println("A rate is that of the shots that were kept.");
    }
    if (totals.stream().anyMatch(point -> logicalQubits(point) > 1)) {
      out.println("Per qubit is 1 - (1 - rate)^(1/k), as if the k qubits failed independently.");
    }
  }

  private static double logicalQubits(SampledPoint point) {
    return point.metadata().get("k") instanceof Number k ? k.doubleValue() : 1;
  }

  private static String heading(SampledPoint point) {
    Map<String, Object> of = point.metadata();
    String distance = of.containsKey("d") ? "," + of.get("d") : "";
    boolean isCode = point.name().equals(of.get("code")) && of.containsKey("n");
    return (isCode ? "[[" + of.get("n") + "," + of.get("k") + distance + "]]  " : "")
        + point.name()
        + "  "
        + (of.containsKey("noise") ? of.get("noise") + " noise, " : "")
        + (of.get("rounds") instanceof Number rounds
            ? Words.count(rounds.longValue(), "round") + ", "
            : "")
        + (of.containsKey("basis") ? of.get("basis") + " basis, " : "")
        + (of.containsKey("gates") ? of.get("gates") + " gates, " : "")
        + point.decoder()
        + " decoder"
        + postselection(of);
  }

  /** Returns the words for a result's postselection, if it has one, after a comma. */
  static String postselection(Map<String, Object> of) {
    return (of.containsKey("postselect") ? ", postselecting " + of.get("postselect") : "")
        + (of.get("minGap") instanceof Double gap
            ? ", keeping %s gaps from %s".formatted(of.get("gapKind"), Words.decimal(gap))
            : "");
  }

  private static Map<String, String> cells(SampledPoint point) {
    Map<String, String> cells = new LinkedHashMap<>();
    if (point.metadata().get("p") instanceof Number p) {
      cells.put(
          "p",
          BigDecimal.valueOf(p.doubleValue())
              .stripTrailingZeros()
              .toString()
              .toLowerCase(Locale.ROOT));
    }
    cells.put("shots", Words.number((double) point.shots()));
    if (!postselection(point.metadata()).isEmpty()) {
      cells.put("discards", Words.number((double) point.discards()));
    }
    cells.put("errors", Words.number((double) point.errors()));
    if (point.observableErrors().size() > 1) {
      cells.put(
          "of each observable",
          point.observableErrors().stream().map(String::valueOf).collect(Collectors.joining(" ")));
    }
    point
        .uncorrectable()
        .ifPresent(count -> cells.put("uncorrectable", Words.number((double) count)));
    cells.put("rate", withInterval(point.rate()));
    double k = logicalQubits(point);
    if (k > 1) {
      cells.put("per qubit", withInterval(point.rate().perQubit(k)));
    }
    return cells;
  }

  private static String withInterval(Rate rate) {
    if (Double.isNaN(rate.value())) {
      return "none: all discarded";
    }
    return rate.value() == 0
        ? "below " + Table.scientific(rate.high())
        : Table.scientific(rate.value()) + " (" + Table.interval(rate) + ")";
  }
}
