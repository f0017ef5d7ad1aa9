package org.cellulate.cli;

import org.cellulate.BadInputException;
import picocli.CommandLine.Command;

@Command(
    name = "search",
    description =
        "Search for a dense planar chip, a closed surface with few edges, or a hyperbolic tiling.",
    subcommands = {
      SearchChipCommand.class,
      SearchSurfaceCommand.class,
      SearchHyperbolicCommand.class
    },
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Examples:",
      "  cellulate search chip --distance 3 --max-qubits 700 -o dense.chip",
      "  cellulate search surface --genus 2 --distance 4 -o small.faces",
      "  cellulate search hyperbolic --tiling 4,5 --distance 8 -o tiling.json"
    })
final class SearchCommand extends BaseCommand {
  @Override
  public Integer call() {
    throw new BadInputException(
        "say what to search for: chip, surface or hyperbolic.\nSee cellulate search --help.");
  }
}
