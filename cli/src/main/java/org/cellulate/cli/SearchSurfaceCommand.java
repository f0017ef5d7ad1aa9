package org.cellulate.cli;

import org.cellulate.BadInputException;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.internal.support.Words;
import org.cellulate.search.SearchResult;
import org.cellulate.search.SurfaceSearch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "surface",
    description =
        "Search for the cellulation of a closed surface with the fewest edges: an upper bound on mu.",
    footer = {
      "",
      "Ctrl-C keeps the best so far. If nothing is found, the exit status is 3.",
      "",
      "Examples:",
      "  cellulate search surface --genus 2 --distance 4 --seconds 10 -o small.faces",
      "  cellulate search surface --crosscaps 3 --distance 3 --max-weight 5 --steps 1e7 -o light.faces"
    })
final class SearchSurfaceCommand extends BaseSearchCommand {
  @Option(
      names = "--genus",
      paramLabel = "G",
      description = "The handles of an orientable surface.")
  private @Nullable Integer genus;

  @Option(
      names = "--crosscaps",
      paramLabel = "G",
      description = "The crosscaps of a one-sided surface.")
  private @Nullable Integer crosscaps;

  @Option(
      names = "--distance",
      paramLabel = "D",
      required = true,
      description = "The least distance.")
  private int distance;

  @Option(names = "--max-weight", paramLabel = "C", description = "The most qubits in a check.")
  private @Nullable Integer maxWeight;

  @Override
  public Integer call() {
    SurfaceSearch search = request();
    String failure =
        search.isPossible()
            ? "found no cellulation of %s with distance %s and checks of at most %s qubits. Search for longer, or raise --max-weight."
                .formatted(surface(), distance, maxWeight)
            : "no cellulation of %s has distance %s and checks of at most %s: Euler's formula rules it out. Raise --max-weight."
                .formatted(surface(), distance, Words.count(mostWeight(), "qubit"));
    return search(failure, search);
  }

  private SurfaceSearch request() {
    Integer count = genus != null ? genus : crosscaps;
    if (count == null || (genus != null && crosscaps != null)) {
      throw new BadInputException("give either --genus or --crosscaps.");
    }
    SurfaceSearch search =
        genus != null
            ? SurfaceSearch.ofGenus(count, distance)
            : SurfaceSearch.ofCrosscaps(count, distance);
    return search.withMaxCheckWeight(mostWeight());
  }

  private int mostWeight() {
    return maxWeight == null ? Integer.MAX_VALUE : maxWeight;
  }

  private String surface() {
    return crosscaps == null ? "genus " + genus : Words.count(crosscaps, "crosscap");
  }

  @Override
  String progressDetail(SearchResult found) {
    return "checks of weight " + found.design().code().maxCheckWeight() + " at most";
  }

  @Override
  String conclusion(SearchResult found) {
    Design<CssCode> sum = request().connectedSum();
    return "An upper bound: mu%s(%s, d = %s) <= %s. The family %s has %s edges."
        .formatted(
            maxWeight == null ? "" : "_" + maxWeight,
            surface(),
            distance,
            found.parameters().n(),
            sum.name(),
            sum.code().n());
  }
}
