package org.cellulate.cli;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.design.Design;
import org.cellulate.draw.FigureStyle;
import org.cellulate.draw.YieldPlot;
import org.cellulate.internal.support.Words;
import org.cellulate.memory.Yield;
import org.cellulate.memory.YieldReport;
import org.cellulate.simulate.Rate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "yield",
    description = "Find the circuit distances that are left on chips with random dead parts.",
    footer = {
      "",
      "Examples:",
      "  cellulate yield rotated:7 --dropout 0.01 --samples 100 -o yield.svg",
      "  cellulate yield rotated:5 --qubit-dropout 0.005 --coupler-dropout 0.02 --json"
    })
final class YieldCommand extends BaseCommand {
  @Mixin private CodeArgument code;

  @Option(
      names = "--dropout",
      paramLabel = "Q",
      description = "The chance that each qubit and each coupler is dead.")
  private @Nullable Double dropout;

  @Option(
      names = "--qubit-dropout",
      paramLabel = "Q",
      description = "The chance for qubits alone (default: --dropout, or 0).")
  private @Nullable Double qubitDropout;

  @Option(
      names = "--coupler-dropout",
      paramLabel = "Q",
      description = "The chance for couplers alone (default: --dropout, or 0).")
  private @Nullable Double couplerDropout;

  @Option(names = "--samples", paramLabel = "N", description = "How many dies (default: 100).")
  private int samples = 100;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description =
          "Plot the share of dies that reach each distance, as " + FigureOptions.KINDS + ".")
  private @Nullable Path file;

  @Option(names = "--json", description = JSON_HELP)
  private boolean json;

  @Mixin private PlotOptions figure;
  @Mixin private WorkOptions work;

  @Override
  public Integer call() {
    if (dropout == null && qubitDropout == null && couplerDropout == null) {
      throw new BadInputException("say how often a part is dead, as in --dropout 0.01.");
    }
    FigureStyle style = figure.styleFor(file);
    Design<?> design = code.open();
    Yield sampler = Yield.of(design).samples(samples).threads(work.threads());
    Optional.ofNullable(dropout).ifPresent(sampler::dropout);
    Optional.ofNullable(qubitDropout).ifPresent(sampler::qubitDropout);
    Optional.ofNullable(couplerDropout).ifPresent(sampler::couplerDropout);
    Optional.ofNullable(work.seed).ifPresent(sampler::seed);
    YieldReport dies;
    try (TerminalProgress progress = new TerminalProgress()) {
      dies = sampler.progress(progress).run();
    }
    printAndSave(() -> print(dies, design.code().k()), () -> plot(dies, style));
    return Main.DONE;
  }

  private void plot(YieldReport dies, FigureStyle style) {
    if (file != null) {
      save(YieldPlot.of(dies), file, style);
    }
  }

  private void print(YieldReport dies, int k) {
    if (json) {
      out().println(dies.toJson());
    } else {
      printTable(dies, k);
    }
  }

  private void printTable(YieldReport dies, int k) {
    Map<Integer, int[]> byDistance = new TreeMap<>(Comparator.reverseOrder());
    Map<Integer, Integer> failedByK = new TreeMap<>(Comparator.reverseOrder());
    for (int die = 0; die < samples; die++) {
      if (dies.logicalQubits(die) < k) {
        failedByK.merge(dies.logicalQubits(die), 1, Integer::sum);
        continue;
      }
      for (Basis errors : Basis.values()) {
        int[] count = byDistance.computeIfAbsent(dies.distance(die, errors), d -> new int[2]);
        count[errors == Basis.X ? 0 : 1]++;
      }
    }
    Table table =
        new Table(
            "k",
            "distance",
            "dies with that dX",
            "with that dZ",
            "with at least that in both (95% interval)");
    byDistance.forEach(
        (distance, count) ->
            table.row(k, distance, count[0], count[1], share(dies.reaching(distance))));
    failedByK.forEach(
        (left, count) -> table.row(left, 0, count, count, "failed: logical qubits are lost"));
    table.print(out());
    OptionalDouble error = dies.standardError();
    out().printf(Locale.ROOT, "mean circuit distance %.2f", dies.meanDistance());
    error.ifPresent(size -> out().printf(Locale.ROOT, ", with a standard error of %.2f,", size));
    out().println(" over " + Words.count(samples, "die") + " and both bases");
  }

  private String share(int count) {
    Rate share = Rate.of(count, samples);
    return String.format(
        Locale.ROOT,
        "%.1f%% (%.1f to %.1f)",
        100 * share.value(),
        100 * share.low(),
        100 * share.high());
  }
}
