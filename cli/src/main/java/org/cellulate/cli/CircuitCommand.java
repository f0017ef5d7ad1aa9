package org.cellulate.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.design.Design;
import org.cellulate.internal.support.AtomicFile;
import org.cellulate.internal.support.Words;
import org.cellulate.memory.GateSchedule;
import org.cellulate.memory.Memory;
import org.cellulate.memory.MemoryFault;
import org.cellulate.memory.MemoryReport;
import org.cellulate.operate.CodeSequence;
import org.cellulate.operate.SequenceExperiment;
import org.cellulate.operate.SequenceReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "circuit",
    description =
        "Write a memory experiment or a .protocol for Stim, or its error model, and find its distance in both bases.",
    footer = {
      "",
      "The schedule and the detours round dead parts ignore --seconds, so that a circuit is the",
      "same on any machine. The time that the schedule takes is not counted.",
      "",
      "Examples:",
      "  cellulate circuit rotated:5 --p 0.001 -o memory.stim",
      "  cellulate circuit design.chip --noise si1000 --p 0.001 --basis X --rounds 10 -o memory.dem",
      "  cellulate circuit mixed-holes:2,2,2 --p 0.001 --layers 4 --json",
      "  cellulate circuit surgery.protocol --p 0.001 --basis X -o surgery.stim"
    })
final class CircuitCommand extends BaseCommand {
  /** The code's distance must leave some time for the circuit's. */
  private static final double SHARE_OF_ONE_SEARCH = 0.75;

  @Mixin private CodeArgument code;
  @Mixin private CircuitNoiseOptions knobs;

  @Option(
      names = "--basis",
      paramLabel = "X|Z",
      description = "The basis in which the data is reset and read (default: Z).")
  private Basis basis = Basis.Z;

  @Mixin private MemoryOptions options;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description =
          "Write the circuit (.stim), its error model (.dem) or its schedule (.schedule).")
  private @Nullable Path file;

  @Option(names = "--json", description = JSON_HELP)
  private boolean json;

  @Mixin private CertificateOption certificate;
  @Mixin private EffortOptions effort;

  @Override
  public Integer call() {
    NoiseModel noise = knobs.noise();
    if (file != null) {
      requireWritable(file);
    }
    certificate.requireUsable();
    if (CodeSequence.isFile(code.text())) {
      runProtocol(CodeSequence.read(Path.of(code.text())), noise);
      return Main.DONE;
    }
    Design<?> design = code.open();
    MemoryReport report =
        effort.withShare(
            SHARE_OF_ONE_SEARCH,
            allowed -> write(options.applyTo(Memory.of(design, allowed).basis(basis)), noise));
    if (json) {
      out().println(report.toJson());
    } else {
      out().println(report.parameters() + "  " + design.name());
      printSummary(report.memory(), report);
    }
    if (json || report.memory().damagedChip().isPresent()) {
      report.warnings().forEach(this::warn);
    } else {
      Stream.of(report, report.in(report.memory().basis().other()))
          .filter(MemoryReport::losesDistance)
          .findFirst()
          .ifPresent(this::printFaults);
    }
    out().flush();
    certificate.save(report::certificate);
    return Main.DONE;
  }

  /** Only a memory has one schedule. */
  private void requireWritable(Path out) {
    if (CodeSequence.isFile(code.text()) || CircuitFiles.isEither(out)) {
      CircuitFiles.requireWritable(out);
    } else if (GateSchedule.isFile(out)) {
      AtomicFile.requireWritable(out);
    } else {
      throw new BadInputException(
          ("cannot write %s: end its name in .stim for the circuit, .dem for its error model, or"
                  + " .schedule for the order of its gates.")
              .formatted(out));
    }
  }

  private void runProtocol(CodeSequence sequence, NoiseModel noise) {
    SequenceReport report =
        effort.withShare(
            SHARE_OF_ONE_SEARCH,
            allowed ->
                write(
                    options.applyTo(SequenceExperiment.of(sequence, allowed).basis(basis)), noise));
    if (json) {
      out().println(report.toJson());
      report.warnings().forEach(this::warn);
    } else {
      SequenceText.print(report, out());
    }
    out().flush();
    certificate.save(report::certificate);
  }

  private SequenceReport write(SequenceExperiment experiment, NoiseModel noise) {
    CircuitFiles.write(file, () -> experiment.circuit(noise), () -> experiment.errorModel(noise));
    SequenceReport report = experiment.report(noise);
    SequenceReport unused = report.in(experiment.basis().other());
    return report;
  }

  private MemoryReport write(Memory memory, NoiseModel noise) {
    if (file != null && GateSchedule.isFile(file)) {
      memory.scheduleUnder(noise).write(file);
    } else {
      CircuitFiles.write(file, () -> memory.circuit(noise), () -> memory.errorModel(noise));
    }
    MemoryReport report = memory.report(noise);
    // The second search must run while its progress is still shown.
    MemoryReport unused = report.in(memory.basis().other());
    return report;
  }

  private void printSummary(Memory memory, MemoryReport report) {
    int data = report.parameters().n();
    String qubits =
        "%s: %s data and %s"
            .formatted(
                Words.number(memory.qubits()),
                Words.number(data),
                Words.count(memory.qubits() - data, "ancilla"));
    Basis other = memory.basis().other();
    new Table()
        .row("memory", memory.basis() + " basis, " + Words.count(memory.rounds(), "round"))
        .row("noise", describe(report.noise()))
        .row(
            "qubits",
            memory
                .damagedChip()
                .map(chip -> Words.number(memory.qubits()) + " in use, on a die with " + chip)
                .orElse(qubits))
        .row("depth", Words.count(report.depth(), "CNOT layer") + " a round")
        .row("circuit distance", report + ", in the " + memory.basis() + " basis")
        .row("", report.in(other) + ", in the " + other + " basis")
        .print(out());
  }

  /** Names the data qubits on which a fault leaves an error. */
  static String describe(List<Integer> data) {
    return data.isEmpty()
        ? "no data qubit"
        : Words.list(data, "and") + (data.size() > 1 ? " (hook)" : "");
  }

  static String describe(NoiseModel noise) {
    return noise.strengths().entrySet().stream()
        .map(
            each ->
                each.getKey()
                    + " = "
                    + BigDecimal.valueOf(each.getValue()).stripTrailingZeros().toPlainString())
        .collect(Collectors.joining(", ", noise.name() + ", ", ""));
  }

  private void printFaults(MemoryReport report) {
    String warning = report.warning().orElseThrow();
    out().println();
    out()
        .println(
            "Hook errors cost distance. In the %s basis, these faults flip an observable and no detector:"
                .formatted(report.memory().basis()));
    Table table = new Table("round", "where", "error", "leaves an error on");
    for (MemoryFault fault : report.faults()) {
      table.row(fault.round(), fault.place(), fault.error(), describe(fault.data()));
    }
    table.print(out());
    out().println(withFlags(warning.substring(warning.lastIndexOf(". ") + 2)));
  }
}
