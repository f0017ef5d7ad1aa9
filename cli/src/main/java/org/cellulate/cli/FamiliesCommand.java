package org.cellulate.cli;

import java.io.IOException;
import java.util.List;
import org.cellulate.family.catalogue.Catalogue;
import org.cellulate.family.catalogue.Family;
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
    List<Family> families = name == null ? Catalogue.families() : List.of(Catalogue.get(name));
    if (json) {
      printJson(families.stream().map(Family::describe).toList());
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
}
