package org.cellulate.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cellulate.code.Basis;
import org.cellulate.code.Pauli;
import org.cellulate.internal.support.Words;
import org.cellulate.operate.CodeStage;
import org.cellulate.operate.LogicalMeasurement;
import org.cellulate.operate.OperationReport;
import org.cellulate.operate.SequenceExperiment;
import org.cellulate.operate.SequenceFault;
import org.cellulate.operate.SequenceReport;

/** The report on a sequence of codes, as text for people. */
final class SequenceText {
  private static final int MOST_LISTED = 16;

  private SequenceText() {}

  /** Prints the stages and the summary, and then the faults if distance is lost. */
  static void print(SequenceReport report, PrintWriter out) {
    out.println(report.parameters() + "  " + report.experiment().sequence().name());
    printStages(report, out);
    summary(report, report.experiment().extraQubits()).print(out);
    Stream.of(report, report.in(report.experiment().basis().other()))
        .filter(SequenceReport::losesDistance)
        .findFirst()
        .ifPresent(lossy -> printFaults(lossy, out));
  }

  /** Does the same for logical steps, whose distance to keep is that of the design's memory. */
  static void print(OperationReport report, PrintWriter out) {
    SequenceReport stages = report.sequence();
    out.println(report.parameters() + "  " + stages.experiment().sequence().name());
    printStages(stages, out);
    String verdict =
        report.keepsDistance() ? "kept" : report.loss().isPresent() ? "lost" : "not proved";
    summary(stages, report.extraQubits())
        .row("memory's distance", report.targetDistance() + ", " + verdict)
        .print(out);
    report.loss().ifPresent(lossy -> printFaults(lossy, out));
  }

  private static void printStages(SequenceReport report, PrintWriter out) {
    SequenceExperiment experiment = report.experiment();
    List<CodeStage> stages = experiment.sequence().stages();
    List<LogicalMeasurement> measured = experiment.measurements();
    List<Integer> depths = report.depths();
    Table table = new Table("stage", "rounds", "n", "k", "layers", "resets", "reads", "measures");
    for (int i = 0; i < stages.size(); i++) {
      int number = i;
      CodeStage stage = stages.get(i);
      table.row(
          stage.name(),
          stage.rounds(),
          stage.design().code().n(),
          stage.design().code().k(),
          depths.get(i),
          letters(experiment.prepared(i)),
          letters(experiment.read(i)),
          String.join(
              ", ",
              measured.stream().filter(it -> it.stage() == number).map(Object::toString).toList()));
    }
    table.print(out);
    out.println();
  }

  private static String letters(Pauli letters) {
    return String.join(
        ", ",
        Stream.of(Basis.values())
            .filter(type -> letters.part(type).length > 0)
            .map(type -> letters.part(type).length + " in " + type)
            .toList());
  }

  private static Table summary(SequenceReport report, int extraQubits) {
    SequenceExperiment experiment = report.experiment();
    Basis basis = experiment.basis();
    Table table = new Table().row("noise", CircuitCommand.describe(report.noise()));
    table.row(
        "qubits",
        "%s, of which %s extra%s"
            .formatted(
                Words.number(experiment.qubits()),
                Words.number(extraQubits),
                experiment.isPlanar() ? ", on one square grid" : ""));
    addList(table, "action", experiment.action());
    addList(table, basis + " observables", experiment.observables());
    return table
        .row("circuit distance", report + ", in the " + basis + " basis")
        .row("", report.in(basis.other()) + ", in the " + basis.other() + " basis");
  }

  /** Of a long list, leaves out the operators that go to themselves. */
  private static void addList(Table table, String heading, List<String> flows) {
    List<String> shown = new ArrayList<>(flows);
    if (flows.size() > MOST_LISTED && shown.removeIf(flow -> flow.matches("(\\w+) -> \\1"))) {
      shown.add(Words.count(flows.size() - shown.size(), "operator") + " unchanged");
    }
    table.row(heading, shown.isEmpty() ? "none" : shown.get(0));
    shown.stream().skip(1).forEach(flow -> table.row("", flow));
  }

  private static void printFaults(SequenceReport report, PrintWriter out) {
    out.println();
    out.println(
        "Distance is lost. In the %s basis, these faults flip an observable and no detector:"
            .formatted(report.experiment().basis()));
    Table table = new Table("stage", "round", "where", "error", "leaves an error on");
    for (SequenceFault fault : report.faults()) {
      table.row(
          report.experiment().sequence().stages().get(fault.stage()).name(),
          fault.round(),
          fault.place(),
          fault.error(),
          CircuitCommand.describe(fault.data()));
    }
    table.print(out);
  }
}
