package org.cellulate.cli;

import java.util.regex.Pattern;
import org.cellulate.search.HyperbolicSearch;
import org.cellulate.search.SearchResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "hyperbolic",
    description = "Search for the closed hyperbolic tiling with the fewest edges.",
    footer = {
      "",
      "A step is one construction, and a few thousand of them make a short search.",
      "Ctrl-C keeps the best so far. If nothing is found, the exit status is 3.",
      "",
      "Examples:",
      "  cellulate search hyperbolic --tiling 4,5 --distance 8 --seconds 10 -o tiling.json",
      "  cellulate search hyperbolic --tiling 3,7 --distance 6 --steps 5000 -o triangles.json"
    })
final class SearchHyperbolicCommand extends BaseSearchCommand {
  private static final Pattern TILING =
      Pattern.compile("\\s*\\{?\\s*(\\d{1,9})\\s*,\\s*(\\d{1,9})\\s*}?\\s*");

  @Option(
      names = "--tiling",
      paramLabel = "R,S",
      required = true,
      description = "Faces of R sides, S at each vertex, with 1/R + 1/S < 1/2.")
  private String tiling;

  @Option(
      names = "--distance",
      paramLabel = "D",
      required = true,
      description = "The least distance.")
  private int distance;

  private String symbol = "";

  @Override
  public Integer call() {
    int[] orders = numbers(TILING, tiling, "--tiling takes two whole numbers, as in 4,5");
    int r = orders[0];
    int s = orders[1];
    symbol = "{" + r + "," + s + "}";
    return search(
        "found no closed %s tiling with distance %s. Search for longer, or lower --distance."
            .formatted(symbol, distance),
        HyperbolicSearch.of(r, s, distance));
  }

  @Override
  String progressDetail(SearchResult found) {
    return "kd^2/n " + Table.decimal(found.parameters().packing().orElseThrow(), 4);
  }

  @Override
  String conclusion(SearchResult found) {
    return "The smallest closed %s tiling found with distance %s or more. A smaller one may exist."
        .formatted(symbol, distance);
  }
}
