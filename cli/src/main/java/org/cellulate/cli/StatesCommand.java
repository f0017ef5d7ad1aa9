package org.cellulate.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.cellulate.internal.support.Json;
import org.cellulate.states.Codewords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "states",
    description = "List the logical basis states of a small CSS code, as sums of bit strings.",
    footer = {
      "",
      "Examples:",
      "  cellulate states rhombus:1,1",
      "  cellulate states rotated:3 --json"
    })
final class StatesCommand extends BaseCommand {
  private static final int WIDTH = 100;

  @Mixin private CodeArgument code;

  @Option(names = "--json", description = JSON_HELP)
  private boolean json;

  @Override
  public Integer call() throws IOException {
    Map<String, List<String>> states = Codewords.of(code.open().asCss().code()).states();
    if (json) {
      printJson(Json.object("states", states));
    } else {
      states.forEach(this::print);
    }
    return Main.DONE;
  }

  private void print(String name, List<String> strings) {
    String scale = strings.size() == 1 ? "" : " 1/sqrt(" + strings.size() + ") times";
    out().println("|" + (name.isEmpty() ? "code" : name) + "> =" + scale);
    int column = 0;
    for (String string : strings) {
      String term = string.startsWith("-") ? " - |" + string.substring(1) : " + |" + string;
      if (column > 0 && column + term.length() >= WIDTH) {
        out().println();
        column = 0;
      }
      out().print(term + ">");
      column += term.length() + 1;
    }
    out().println();
  }
}
