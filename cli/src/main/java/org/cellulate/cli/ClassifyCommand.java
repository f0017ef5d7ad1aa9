package org.cellulate.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.cellulate.code.Pauli;
import org.cellulate.internal.support.Json;
import org.cellulate.internal.support.Words;
import org.cellulate.logical.Classification;
import org.cellulate.logical.Effect;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "classify",
    description =
        "Say what each operator does to a code, and whether they are correctable together.",
    footer = {
      "",
      "Examples:",
      "  cellulate classify rhombus:1,1 Z0Z1 X0X2 X0",
      "  cellulate classify stabilizers:XZZXI,IXZZX,XIXZZ,ZXIXZ X0 Y3 ZIIII --json"
    })
final class ClassifyCommand extends BaseCommand {
  @Mixin private CodeArgument code;

  @CommandLine.Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "PAULI",
      description = "An operator such as X0X2, X0*X2 or XIX. Qubits count from 0.")
  private List<String> operators;

  @Option(names = "--json", description = JSON_HELP)
  private boolean json;

  @Override
  public Integer call() throws IOException {
    List<Pauli> errors = operators.stream().map(Pauli::parse).toList();
    Classification found =
        code.isSubsystem()
            ? Classification.of(code.openSubsystem(), errors)
            : Classification.of(code.open().code(), errors);
    if (json) {
      printJson(describe(found));
      return Main.DONE;
    }
    Table table = new Table();
    found.effects().forEach(effect -> table.row(effect.operator(), effect.kind(), explain(effect)));
    table.print(out());
    out()
        .println(
            found.isCorrectable()
                ? "These errors and the identity are correctable together."
                : "Not correctable together: "
                    + Words.list(found.conflict(), "and")
                    + " have the same syndrome, and their product is a logical operator.");
    return Main.DONE;
  }

  private static Map<String, @Nullable Object> describe(Classification found) {
    List<?> effects = found.effects().stream().map(ClassifyCommand::describe).toList();
    Map<String, @Nullable Object> report =
        Json.object("operators", effects, "correctable", found.isCorrectable());
    if (!found.isCorrectable()) {
      report.put("conflict", found.conflict().stream().map(Pauli::toString).toList());
    }
    return report;
  }

  private static Map<String, @Nullable Object> describe(Effect effect) {
    Map<String, @Nullable Object> entry = Json.object("operator", effect.operator().toString());
    entry.put("kind", effect.kind().toString());
    entry.put("syndrome", effect.syndrome());
    if (effect.kind() == Effect.Kind.LOGICAL) {
      entry.put("action", effect.action().toString());
      entry.put("logicalQubits", effect.action().qubits());
    }
    return entry;
  }

  private static String explain(Effect effect) {
    return switch (effect.kind()) {
      case STABILIZER -> "changes no code state";
      case GAUGE -> "changes the gauge qubits alone";
      case DETECTED ->
          (effect.syndrome().size() == 1 ? "by check " : "by checks ")
              + Words.list(effect.syndrome(), "and");
      case LOGICAL -> "acts as " + effect.action() + " on the logical qubits";
    };
  }
}
