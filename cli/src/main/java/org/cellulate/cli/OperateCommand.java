package org.cellulate.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.cellulate.BadInputException;
import org.cellulate.circuit.GateSet;
import org.cellulate.circuit.NoiseModel;
import org.cellulate.code.Basis;
import org.cellulate.design.Design;
import org.cellulate.draw.FigureStyle;
import org.cellulate.draw.SequencePicture;
import org.cellulate.internal.support.AtomicFile;
import org.cellulate.memory.Layers;
import org.cellulate.operate.CodeSequence;
import org.cellulate.operate.LogicalStep;
import org.cellulate.operate.Operation;
import org.cellulate.operate.OperationReport;
import org.cellulate.operate.SequenceReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "operate",
    description = "Write the circuit of logical operations on a CSS code, and prove its distance.",
    footer = {
      "",
      "Steps: wait=R, measure=Z0*Z3 (any product of logical Zs, or of logical Xs), cnot=C,T,",
      "unload=Q (into a rotated patch of its own) and load=Q. Logical qubits are numbered as by",
      "`cellulate logicals`.",
      "",
      "Examples:",
      "  cellulate operate toric:5 'measure=Z0*Z1' --p 0.001 -o measure.stim",
      "  cellulate operate klein:3 cnot=0,1 --noise si1000 --p 0.001 --basis X --json",
      "  cellulate operate color:3 unload=0 wait=10 load=0 --p 0.001 -o trip.svg"
    })
final class OperateCommand extends BaseCommand {
  /** Under a deadline, each of the several searches must leave time for the rest. */
  private static final double SHARE_OF_ONE_SEARCH = 0.25;

  @Mixin private CodeArgument code;

  @CommandLine.Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "STEP",
      description = "What to do, in order.")
  private List<String> steps = List.of();

  @Mixin private CircuitNoiseOptions knobs;

  @Option(
      names = "--basis",
      paramLabel = "X|Z",
      description = "The basis in which the logical qubits are prepared and read (default: Z).")
  private Basis basis = Basis.Z;

  @Mixin private RoundOptions round;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description =
          "Write the circuit (.stim), its error model (.dem), its stages (.protocol) or their picture ("
              + FigureOptions.KINDS
              + ").")
  private @Nullable Path file;

  @Mixin private CertificateOption certificate;

  @Option(names = "--json", description = JSON_HELP)
  private boolean json;

  @Mixin private EffortOptions effort;

  @Override
  public Integer call() {
    NoiseModel noise = knobs.noise();
    List<LogicalStep> parsed = steps.stream().map(LogicalStep::parse).toList();
    if (file != null) {
      requireWritable(file);
    }
    certificate.requireUsable();
    Design<?> design = code.open();
    OperationReport report =
        effort.withShare(
            SHARE_OF_ONE_SEARCH, allowed -> run(Operation.of(design, parsed, allowed), noise));
    if (json) {
      out().println(report.toJson());
    } else {
      SequenceText.print(report, out());
    }
    report.warning().ifPresent(this::warn);
    out().flush();
    certificate.save(report.sequence()::certificate);
    return Main.DONE;
  }

  private static boolean isPicture(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(svg|png|pdf)");
  }

  private static void requireWritable(Path file) {
    if (!CircuitFiles.isEither(file) && !CodeSequence.isFile(file.toString()) && !isPicture(file)) {
      throw new BadInputException(
          "cannot write %s: end its name in .stim for the circuit, .dem for its error model, .protocol for its stages, or %s for their picture."
              .formatted(file, FigureOptions.KINDS));
    }
    AtomicFile.requireWritable(file);
  }

  private OperationReport run(Operation given, NoiseModel noise) {
    Operation operation =
        given
            .basis(basis)
            .layers(round.layers().orElse(Layers.auto()))
            .gates(round.gates().orElse(GateSet.suiting(noise)));
    if (file != null && CodeSequence.isFile(file.toString())) {
      operation.experiment(noise).sequence().write(file);
    } else if (file != null && isPicture(file)) {
      save(SequencePicture.of(operation.experiment(noise).sequence()), file, FigureStyle.usual());
    } else {
      CircuitFiles.write(file, () -> operation.circuit(noise), () -> operation.errorModel(noise));
    }
    OperationReport report = operation.report(noise);
    // The second basis must be searched while its progress is still shown.
    SequenceReport unused = report.sequence().in(basis.other());
    return report;
  }
}
