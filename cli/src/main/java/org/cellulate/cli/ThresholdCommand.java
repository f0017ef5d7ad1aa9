package org.cellulate.cli;

import java.util.ArrayList;
import java.util.List;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Words;
import org.cellulate.simulate.Results;
import org.cellulate.simulate.Threshold;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "threshold",
    description = "Fit the threshold of a family of codes by finite-size scaling.",
    footer = {
      "",
      "Examples:",
      "  cellulate simulate toric:8 toric:12 toric:16 --noise erasure --p 0.45:0.55:6 -o toric.csv",
      "  cellulate threshold toric.csv",
      "  cellulate threshold stats.csv --where noise=si1000 --by b --per-round"
    })
final class ThresholdCommand extends BaseCommand {
  @Mixin private ResultArguments files;

  @Option(
      names = "--by",
      paramLabel = "KEY",
      description = "Fit each value of this key apart. May be repeated.")
  private List<String> keys = new ArrayList<>();

  @Option(names = "--json", description = JSON_HELP)
  private boolean json;

  @Override
  public Integer call() {
    List<Threshold> found = fit(files.read(this::warn));
    found.stream().flatMap(each -> each.warnings().stream()).distinct().forEach(this::warn);
    if (!json && keys.isEmpty() && !found.get(0).label().isEmpty()) {
      out().println(found.get(0).label());
    }
    if (json && keys.isEmpty()) {
      out().println(found.get(0).toJson());
    } else if (json) {
      printJsonList(found.stream().map(Threshold::toJson));
    } else if (!keys.isEmpty()) {
      printGroups(found);
    } else if (found.get(0).fit().isPresent()) {
      print(found.get(0).fit().orElseThrow(), found.get(0).distances());
    } else {
      out().println("No threshold: " + found.get(0).reason());
    }
    return Main.DONE;
  }

  private List<Threshold> fit(Results results) {
    try {
      return keys.isEmpty()
          ? List.of(results.threshold())
          : results.thresholdsBy(keys.get(0), keys.stream().skip(1).toArray(String[]::new));
    } catch (BadInputException refusal) {
      throw ResultArguments.advise(refusal, ", or fit each with --by ");
    }
  }

  private void print(Threshold.Fit fit, List<Number> sizes) {
    new Table()
        .row("threshold", Words.withError(fit.threshold(), fit.error()))
        .row("exponent nu", Words.withError(fit.nu(), fit.nuError()))
        .row("distances", Words.list(sizes, "and"))
        .row(
            "fit",
            "chi-squared %s for %s of freedom, on %s points"
                .formatted(
                    Table.decimal(fit.chiSquared(), 1),
                    Words.count(fit.degreesOfFreedom(), "degree"),
                    fit.points()))
        .print(out());
    printCaveat();
  }

  private void printGroups(List<Threshold> found) {
    boolean labelled = !found.get(0).label().isEmpty();
    List<Object> heading =
        new ArrayList<>(labelled ? List.of("label") : found.get(0).group().keySet());
    heading.addAll(List.of("distances", "threshold", "exponent nu", "chi-squared / freedom"));
    Table table = new Table(heading.toArray());
    List<String> reasons = new ArrayList<>();
    for (Threshold each : found) {
      List<Object> cells =
          new ArrayList<>(labelled ? List.of(each.label()) : each.group().values());
      cells.replaceAll(value -> value.equals("") ? "-" : value);
      if (each.fit().isEmpty()) {
        reasons.add("No threshold for " + Words.list(cells, "and") + ": " + each.reason());
      }
      cells.add(Words.list(each.distances(), "and"));
      cells.addAll(each.fit().map(ThresholdCommand::cells).orElse(List.of("-", "-", "-")));
      table.row(cells.toArray());
    }
    table.print(out());
    printCaveat();
    reasons.forEach(out()::println);
  }

  private static List<String> cells(Threshold.Fit fit) {
    return List.of(
        Words.withError(fit.threshold(), fit.error()),
        Words.withError(fit.nu(), fit.nuError()),
        Table.decimal(fit.chiSquared(), 1) + " / " + fit.degreesOfFreedom());
  }

  private void printCaveat() {
    out().println();
    out().println("Each error is one standard error. It leaves out the drift from small codes.");
  }
}
