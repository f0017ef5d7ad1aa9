package org.cellulate.cli;

import java.io.IOException;
import java.util.List;
import org.cellulate.code.Pauli;
import org.cellulate.internal.support.Words;
import org.cellulate.logical.Classification;
import org.cellulate.logical.Effect;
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
    Classification found = Classification.of(code.open().code(), errors);
    if (json) {
      printJson(found.report());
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

  private static String explain(Effect effect) {
    return switch (effect.kind()) {
      case STABILIZER -> "changes no code state";
      case DETECTED ->
          (effect.syndrome().size() == 1 ? "by check " : "by checks ")
              + Words.list(effect.syndrome(), "and");
      case LOGICAL -> "acts as " + effect.action() + " on the logical qubits";
    };
  }
}
