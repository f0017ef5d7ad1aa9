package org.cellulate.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cellulate.internal.support.Json;
import org.cellulate.internal.support.Words;
import org.cellulate.simulate.results.Threshold;
import org.jspecify.annotations.Nullable;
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
      "  cellulate threshold toric.csv"
    })
final class ThresholdCommand extends BaseCommand {
  @Mixin private ResultArguments files;

  @Option(names = "--json", description = JSON_HELP)
  private boolean json;

  @Override
  public Integer call() throws IOException {
    Threshold found = Threshold.of(files.read(this::warn));
    Optional<Threshold.Fit> fit = found.fit();
    if (json) {
      printJson(fit.map(f -> toJson(f, found.sizes())).orElseGet(() -> noFit(found)));
    } else if (fit.isPresent()) {
      print(fit.get(), found.sizes());
    } else {
      out().println("No threshold: " + found.reason());
    }
    return Main.DONE;
  }

  private static Map<String, @Nullable Object> noFit(Threshold found) {
    return Json.object(
        "threshold", null, "error", null, "distances", found.sizes(), "reason", found.reason());
  }

  private static Map<String, @Nullable Object> toJson(Threshold.Fit fit, List<Number> sizes) {
    return Json.object(
        "threshold", fit.threshold(),
        "error", fit.error(),
        "distances", sizes,
        "nu", fit.nu(),
        "nuError", fit.nuError(),
        "points", fit.points(),
        "chiSquared", fit.chiSquared(),
        "degreesOfFreedom", fit.degreesOfFreedom());
  }

  private void print(Threshold.Fit fit, List<Number> sizes) {
    new Table()
        .row("threshold", withError(fit.threshold(), fit.error()))
        .row("exponent nu", withError(fit.nu(), fit.nuError()))
        .row("distances", Words.list(sizes, "and"))
        .row(
            "fit",
            "chi-squared %s for %s of freedom, on %s points"
                .formatted(
                    Table.decimal(fit.chiSquared(), 1),
                    Words.count(fit.degreesOfFreedom(), "degree"),
                    fit.points()))
        .print(out());
    out().println();
    out().println("Each error is one standard error. It leaves out the drift from small codes.");
  }

  /** Shows two digits of the error, and the value to the same place. */
  private static String withError(double value, double error) {
    int decimals = (int) Math.max(0, Math.min(15, 1 - Math.floor(Math.log10(error))));
    return Table.decimal(value, decimals) + " +/- " + Table.decimal(error, decimals);
  }
}
