package org.cellulate.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.cellulate.family.Families;
import org.cellulate.family.Family;
import org.cellulate.internal.support.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "families",
    description = "List the families of codes, or describe one.",
    footer = {"", "Examples:", "  cellulate families", "  cellulate families mixed-holes"})
final class FamiliesCommand extends BaseCommand {
  @Parameters(arity = "0..1", paramLabel = "NAME", description = "A family's name.")
  private @Nullable String name;

  @Option(names = "--json", description = JSON_HELP)
  private boolean json;

  @Override
  public Integer call() throws IOException {
    List<Family> families = name == null ? Families.catalogue() : List.of(Families.named(name));
    if (json) {
      printJson(families.stream().map(FamiliesCommand::describe).toList());
      return Main.DONE;
    }
    Table table = new Table();
    for (Family family : families) {
      table.row(family.usage(), family.summary());
      table.row("  " + family.example(), "  " + family.formula());
    }
    table.print(out());
    return Main.DONE;
  }

  private static Map<String, @Nullable Object> describe(Family family) {
    return Json.object(
        "name", family.name(),
        "usage", family.usage(),
        "arguments", family.arguments().stream().map(Family.Argument::name).toList(),
        "summary", family.summary(),
        "formula", family.formula(),
        "example", family.example());
  }
}
