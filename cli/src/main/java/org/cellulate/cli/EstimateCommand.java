package org.cellulate.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Words;
import org.cellulate.simulate.Estimate;
import org.cellulate.simulate.Estimation;
import org.cellulate.simulate.Rate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "estimate",
    description = "Find logical error rates, down to far below what sampling can reach.",
    footer = {
      "",
      "Examples:",
      "  cellulate estimate rotated:11 --noise si1000 --p 0.0005 --decoder correlated",
      "  cellulate estimate memory.stim --noise si1000 --p 0.0001,0.0003 --seconds 600 -o low.json",
      "  cellulate plot sampled.csv low.json -o rates.svg"
    })
final class EstimateCommand extends BaseCommand {
  private static final String NONE = "-";

  @Mixin private ExperimentOptions experiments;
  @Mixin private TimeOptions time;

  @Option(
      names = "--precision",
      paramLabel = "F",
      description = "Stop a point once its interval is within this fraction of it (default: 0.05).")
  private @Nullable Double precision;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE.json",
      description =
          "Where to save the estimates, beside those already there. Of two for one point, the"
              + " better stays. plot reads it.")
  private @Nullable Path file;

  @Option(
      names = "--overwrite",
      description = "Replace a point's saved estimate, even a better one.")
  private boolean overwrite;

  @Option(names = "--json", description = JSON_HELP)
  private boolean json;

  @Mixin private WorkOptions work;

  private List<Estimate> estimates = List.of();

  @Override
  public Integer call() {
    double[] strengths = experiments.strengths();
    // The experiments may be slow to open, so the cheap mistakes are caught first.
    configure(Estimation.of(List.of()));
    Estimation estimation = configure(Estimation.of(experiments.open(), strengths));
    try (Interruption interruption = new Interruption()) {
      try (TerminalProgress progress = new TerminalProgress()) {
        estimation
            .onProgress(progress)
            .onWarning(this::warn)
            .onReplaced(this::note)
            .onEstimates(soFar -> estimates = soFar);
        interruption.allow(() -> estimates = estimation.run());
      } catch (BadInputException failure) {
        if (!estimates.isEmpty()) {
          print();
        }
        throw failure;
      }
      print();
    }
    return estimates.stream().allMatch(Estimate::converged) ? Main.DONE : Main.OUT_OF_TIME;
  }

  private Estimation configure(Estimation estimation) {
    if (overwrite && file == null) {
      throw new BadInputException("--overwrite is for a file of estimates. Name it with -o.");
    }
    Optional.ofNullable(precision).ifPresent(estimation::precision);
    work.configure(estimation);
    Optional.ofNullable(file).ifPresent(estimation::file);
    return estimation.overwrite(overwrite).timeLimit(time.left());
  }

  private void print() {
    if (json) {
      printJsonList(estimates.stream().map(Estimate::toJson));
    } else if (!estimates.isEmpty()) {
      List<Map<String, String>> rows =
          estimates.stream().flatMap(each -> rows(each).stream()).toList();
      List<String> columns =
          rows.get(0).keySet().stream()
              .filter(
                  key ->
                      key.equals("rate")
                          || rows.stream().anyMatch(row -> !NONE.equals(row.get(key))))
              .toList();
      Table table = new Table(columns.toArray());
      rows.forEach(row -> table.row(columns.stream().map(row::get).toArray()));
      table.print(out());
    }
    out().flush();
  }

  /** Returns a point's row, and then one for each observable if it tells several apart. */
  private static List<Map<String, String>> rows(Estimate estimate) {
    List<Rate> rates = estimate.observableRates();
    if (rates.size() < 2) {
      return List.of(cells(estimate));
    }
    List<Map<String, String>> rows = new ArrayList<>(List.of(cells(estimate)));
    rows.get(0).put("observable", "any");
    for (int observable = 0; observable < rates.size(); observable++) {
      Map<String, String> row = new LinkedHashMap<>(rows.get(0));
      row.replaceAll((key, cell) -> cell.equals(NONE) ? NONE : "");
      row.put("observable", String.valueOf(observable));
      putRate(rates.get(observable), row);
      rows.add(row);
    }
    return rows;
  }

  private static void putRate(Rate rate, Map<String, String> cells) {
    cells.put("rate", Double.isNaN(rate.value()) ? NONE : Table.scientific(rate.value()));
    cells.put("95% interval", Table.interval(rate));
  }

  private static Map<String, String> cells(Estimate estimate) {
    Map<String, String> cells = new LinkedHashMap<>();
    cells.put("code", estimate.name());
    for (String key :
        List.of("noise", "p", "basis", "rounds", "gates", "postselect", "minGap", "gapKind")) {
      Object value = estimate.metadata().getOrDefault(key, NONE);
      cells.put(key, value instanceof Double number ? Words.decimal(number) : value.toString());
    }
    cells.put("decoder", estimate.decoder());
    cells.put("observable", NONE);
    putRate(estimate.rate(), cells);
    cells.put(
        "discarded",
        estimate
            .discards()
            .map(share -> Table.scientific(share.value()) + " (" + Table.interval(share) + ")")
            .orElse(NONE));
    cells.put("method", estimate.converged() ? method(estimate) : "not converged");
    return cells;
  }

  private static String method(Estimate estimate) {
    return estimate.rate().high() == 0 ? "exact: it can never fail" : estimate.method().toString();
  }
}
