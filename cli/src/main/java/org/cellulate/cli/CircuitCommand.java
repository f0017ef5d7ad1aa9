package org.cellulate.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.distance.Parameters;
import org.cellulate.internal.support.AtomicFile;
import org.cellulate.internal.support.Words;
import org.cellulate.memory.schedule.CircuitNoise;
import org.cellulate.memory.schedule.CircuitReport;
import org.cellulate.memory.schedule.Fault;
import org.cellulate.memory.schedule.MemoryExperiment;
import org.cellulate.noise.ErrorModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "circuit",
    description = "Write a memory experiment for Stim, or its error model, and find its distance.",
    footer = {
      "",
      "Examples:",
      "  cellulate circuit rotated:5 --p 0.001 -o memory.stim",
      "  cellulate circuit design.chip --p 0.001 --basis X --rounds 10 -o memory.dem",
      "  cellulate circuit mixed-holes:2,2,2 --p 0.001 --layers 5 --json"
    })
final class CircuitCommand extends BaseCommand {
  @Mixin private CodeArgument code;
  @Mixin private CircuitNoiseOptions knobs;

  @Option(
      names = "--basis",
      paramLabel = "X|Z",
      description = "The basis in which the data is reset and read (default: Z).")
  private Basis basis = Basis.Z;

  @Option(names = "--rounds", paramLabel = "R", description = "How many rounds (default: d).")
  private @Nullable Integer rounds;

  @Option(
      names = "--layers",
      paramLabel = "L",
      description = "The most CNOT layers in a round. More of them can win back distance.")
  private @Nullable Integer layers;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "Write the circuit (.stim) or its error model (.dem).")
  private @Nullable Path file;

  @Option(names = "--json", description = JSON_HELP)
  private boolean json;

  @Mixin private EffortOptions effort;

  @Override
  public Integer call() throws IOException {
    CircuitNoise noise = knobs.noise();
    requireUsableOptions();
    Design<CssCode> design = code.open().asCss();
    MemoryExperiment.requireFits(design);
    Parameters found = effort.find(design.code(), false);
    MemoryExperiment experiment =
        MemoryExperiment.of(
            design,
            basis,
            rounds == null ? CircuitReport.defaultRounds(found) : rounds,
            noise,
            layers == null ? OptionalInt.empty() : OptionalInt.of(layers));
    if (file != null && hasExtension(file, ".dem")) {
      ErrorModel model = experiment.errorModel();
      AtomicFile.writeText(file, model::write);
    } else if (file != null) {
      AtomicFile.writeText(file, experiment::writeStim);
    }
    CircuitReport report;
    try (TerminalProgress progress = new TerminalProgress()) {
      report = new CircuitReport(experiment, found, progress);
    }
    if (json) {
      printJson(report.toJson());
    } else {
      out().println(found + "  " + design.name());
      printSummary(experiment, report);
      printFaults(report.shortcut());
    }
    return Main.DONE;
  }

  private void requireUsableOptions() {
    if (rounds != null) {
      MemoryExperiment.requireRounds(rounds);
    }
    if (file != null) {
      if (!hasExtension(file, ".stim") && !hasExtension(file, ".dem")) {
        throw new BadInputException(
            "cannot write %s: end its name in .stim for the circuit, or .dem for its error model."
                .formatted(file));
      }
      AtomicFile.requireWritable(file);
    }
  }

  private static boolean hasExtension(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  private void printSummary(MemoryExperiment experiment, CircuitReport report) {
    int data = experiment.design().code().n();
    String qubits =
        "%s: %s data and %s"
            .formatted(
                Words.number(experiment.qubits()),
                Words.number(data),
                Words.count(experiment.qubits() - data, "ancilla"));
    new Table()
        .row("memory", basis + " basis, " + Words.count(experiment.rounds(), "round"))
        .row("qubits", qubits)
        .row("depth", Words.count(experiment.layers(), "CNOT layer") + " a round")
        .row("graphlike circuit distance", report.verdict())
        .print(out());
  }

  private void printFaults(List<Fault> faults) {
    if (faults.isEmpty()) {
      return;
    }
    out().println();
    out().println("Hook errors cost distance. These faults flip an observable and no detector:");
    Table table = new Table().row("round", "where", "error", "leaves an error on");
    for (Fault fault : faults) {
      String data = fault.data().isEmpty() ? "no data qubit" : Words.list(fault.data(), "and");
      table.row(
          fault.round(), fault.place(), fault.error(), data + (fault.isHook() ? " (hook)" : ""));
    }
    table.print(out());
    if (layers == null) {
      out().println("A deeper round may win some back: see --layers.");
    }
  }
}
