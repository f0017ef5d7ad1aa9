package org.cellulate.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cellulate.BadInputException;
import org.cellulate.design.Design;
import org.cellulate.distance.Distance;
import org.cellulate.distance.Parameters;
import org.cellulate.draw.ComparisonPlot;
import org.cellulate.draw.FigureStyle;
import org.cellulate.io.ParametersReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "compare",
    description =
        "Compare codes in a table, and plot their rates beside the quantum Hamming bound.",
    footer = {
      "",
      "Examples:",
      "  cellulate compare square-holes:4,4,2 diamond-holes:4,4,2 mixed-holes:4,4,2",
      "  cellulate compare optimal-toric:{3,5,7} complete-graph:{5,9,13} -o rates.svg"
    })
final class CompareCommand extends BaseCommand {
  @CommandLine.Parameters(arity = "1..*", paramLabel = "CODE", description = CODE_HELP)
  private List<String> codes;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "Plot the rate against t/n in this " + FigureOptions.KINDS + " file.")
  private @Nullable Path file;

  @Option(names = "--json", description = JSON_HELP)
  private boolean json;

  @Option(names = "--packing", description = "Plot kd^2/n against n instead.")
  private boolean packing;

  @Mixin private PlotOptions figure;
  @Mixin private ReadOptions reading;
  @Mixin private EffortOptions effort;

  @Override
  public Integer call() throws IOException {
    FigureStyle style = figure.styleFor(file);
    if (packing && file == null) {
      throw new BadInputException("--packing chooses what is plotted. Name a file with -o.");
    }
    List<String> names = new ArrayList<>();
    List<Parameters> found = new ArrayList<>();
    List<String> reports = new ArrayList<>();
    // One code at a time, so that a long list needs no more memory than its largest.
    for (String code : codes) {
      Design<?> design = reading.open(code);
      Parameters parameters =
          effort.withShare(
              1.0 / (codes.size() - found.size()), it -> Parameters.of(design.code(), it));
      names.add(design.name());
      found.add(parameters);
      if (json) {
        reports.add(ParametersReport.of(design, parameters).toJson());
      }
    }
    if (file != null) {
      save(ComparisonPlot.of(names, found).withPacking(packing), file, style);
    }
    if (json) {
      printJsonList(reports.stream());
    } else {
      printTable(names, found);
    }
    return Main.DONE;
  }

  private void printTable(List<String> names, List<Parameters> found) {
    Table table = new Table("code", "n", "k", "d", "rate", "kd^2/n");
    for (int i = 0; i < names.size(); i++) {
      Parameters code = found.get(i);
      table.row(
          names.get(i),
          code.n(),
          code.k(),
          code.distance().map(Distance::toString).orElse("-"),
          Table.decimal(code.rate(), code.rate() < 0.001 && code.k() > 0 ? 8 : 4),
          code.packing().isPresent() ? Table.decimal(code.packing().getAsDouble(), 3) : "-");
    }
    table.print(out());
    if (found.stream()
        .flatMap(code -> code.distance().stream())
        .anyMatch(d -> d.exact().isEmpty())) {
      note("A d written as LOW..HIGH is not proved. A larger --seconds may close the gap.");
    }
  }
}
