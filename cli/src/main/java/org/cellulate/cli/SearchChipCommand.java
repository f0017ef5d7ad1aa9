package org.cellulate.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.design.Chip;
import org.cellulate.distance.Distance;
import org.cellulate.distance.Parameters;
import org.cellulate.internal.support.Words;
import org.cellulate.io.Codes;
import org.cellulate.memory.DeadParts;
import org.cellulate.memory.Memory;
import org.cellulate.search.ChipSearch;
import org.cellulate.search.SearchResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "chip",
    description =
        "Search for the connected planar chip with the highest kd^2/n, or under --noise the"
            + " greatest saving over rotated patches. Its checks have at most four neighbouring qubits.",
    footer = {
      "",
      "Ctrl-C keeps the best so far. If nothing is found, the exit status is 3.",
      "",
      "Examples:",
      "  cellulate search chip --distance 5 --max-qubits 700 --seconds 60 -o dense.chip",
      "  cellulate search chip --distance 5 --max-physical-qubits 1000 --noise si1000 --p 0.001",
      "  cellulate search chip --distance-x 3 --distance-z 5 --size 20x12 --off 4,7 -o biased.chip",
      "  cellulate search chip --distance 3 --from design.chip --steps 1e8 --seed 1 -o better.chip"
    })
final class SearchChipCommand extends BaseSearchCommand {
  private static final Pattern SIZE = Pattern.compile("([1-9]\\d{0,8})[xX×]([1-9]\\d{0,8})");
  private static final Pattern CELL = Pattern.compile("(\\d{1,9}), ?(\\d{1,9})");

  @Option(names = "--distance", paramLabel = "D", description = "The least distance.")
  private @Nullable Integer distance;

  @Option(names = "--distance-x", paramLabel = "D", description = "The least dX, in place of D.")
  private @Nullable Integer distanceX;

  @Option(names = "--distance-z", paramLabel = "D", description = "The least dZ, in place of D.")
  private @Nullable Integer distanceZ;

  @Option(names = "--max-qubits", paramLabel = "N", description = "The most data qubits.")
  private @Nullable Integer maxQubits;

  @Option(
      names = "--max-physical-qubits",
      paramLabel = "N",
      description = "The most data qubits and ancillas together.")
  private @Nullable Integer maxPhysical;

  @Option(
      names = "--noise",
      paramLabel = "NOISE",
      description = "Seek the greatest saving under si1000, uniform, sd6 or circuit noise.")
  private @Nullable String noise;

  @Option(names = "--p", paramLabel = "P", description = "The strength of the noise.")
  private @Nullable Double p;

  @Option(names = "--size", paramLabel = "WxH", description = "A fixed die of W x H cells.")
  private @Nullable String size;

  @Option(
      names = "--mask",
      paramLabel = "F.chip",
      description = "A fixed die, on which the cells that are off must stay off.")
  private @Nullable String mask;

  @Option(
      names = "--off",
      paramLabel = "ROW,COLUMN",
      description = "A cell of the die that must stay off, counting from 0. May be repeated.")
  private List<String> off = new ArrayList<>();

  @Option(
      names = "--dead",
      paramLabel = "FILE",
      description = "The die's dead qubits and couplers, none of which the chip may use.")
  private @Nullable Path dead;

  @Option(
      names = "--from",
      paramLabel = "F.chip",
      description = "A chip to improve. Its grid is the die, unless another limit is given.")
  private @Nullable String from;

  /** The chip to improve is replaced only by a better one. */
  @Override
  boolean rewrites(String option, Path input, Path output) {
    return option.equals("--from");
  }

  @Override
  public Integer call() {
    Integer leastX = distanceX != null ? distanceX : distance;
    Integer leastZ = distanceZ != null ? distanceZ : distance;
    if (leastX == null || leastZ == null) {
      throw new BadInputException("give --distance, or both --distance-x and --distance-z.");
    }
    ChipSearch search = ChipSearch.of(leastX, leastZ);
    if (from != null) {
      search = search.withStart(open("--from", from));
    }
    search = withDie(search);
    search = CircuitNoiseOptions.ifGiven(noise, p).map(search::withNoise).orElse(search);
    if (maxPhysical != null) {
      search = search.withMaxPhysicalQubits(maxPhysical);
    }
    if (maxQubits != null) {
      search = search.withMaxQubits(maxQubits);
    } else if (maxPhysical == null && search.die().isEmpty()) {
      throw new BadInputException("say how large the chip may be, with --max-qubits or --size.");
    }
    return search(failure(leastX, leastZ, search.die().isPresent()), search);
  }

  private static Chip open(String option, String file) {
    return Codes.open(file)
        .chip()
        .orElseThrow(
            () ->
                new BadInputException(
                    option + " needs a .chip file, and " + file + " is no chip."));
  }

  private ChipSearch withDie(ChipSearch free) {
    Chip die = mask == null ? null : open("--mask", mask);
    ChipSearch search = die == null ? free : free.withMask(die);
    if (size != null) {
      int[] sides = numbers(SIZE, size, "--size must be columns x rows, as in 20x12");
      if (die == null) {
        search = free.withDie(sides[1], sides[0]);
      } else if (die.columns() != sides[0] || die.rows() != sides[1]) {
        throw new BadInputException(
            "--size is %s, but %s has %sx%s cells. Leave out --size."
                .formatted(size, mask, die.columns(), die.rows()));
      }
    }
    if (search.die().isEmpty() && !off.isEmpty()) {
      throw new BadInputException("--off names a cell of a fixed die, so give --size too.");
    }
    if (dead != null) {
      search = search.withDead(DeadParts.read(dead));
    }
    for (String text : off) {
      int[] cell = numbers(CELL, text, "--off must be ROW,COLUMN, as in 4,7");
      search = search.withCellOff(cell[0], cell[1]);
    }
    return search;
  }

  private String failure(int x, int z, boolean onDie) {
    return "found no chip with %s%s%s%s. The plain patch takes %s qubits on %sx%s cells: allow more room, or ask for less distance."
        .formatted(
            x == z ? "distance " + x : "dX = " + x + " and dZ = " + z,
            maxQubits == null ? "" : " within " + Words.count(maxQubits, "qubit"),
            maxPhysical == null ? "" : " in " + Words.count(maxPhysical, "physical qubit"),
            onDie ? " on this die" : "",
            x * z,
            x + 1,
            z + 1);
  }

  @Override
  String progressDetail(SearchResult found) {
    if (noise != null) {
      Parameters parameters = found.parameters();
      return Table.decimal((double) physical(found) / parameters.k(), 2)
          + " physical qubits each, "
          + lightest(found);
    }
    return "kd^2/n "
        + Table.decimal(found.parameters().packing().orElseThrow(), 4)
        + ", "
        + lightest(found);
  }

  private static int physical(SearchResult found) {
    return Memory.of(found.design()).qubits();
  }

  private static String lightest(SearchResult found) {
    Parameters parameters = found.parameters();
    return "lightest logicals: %s X, %s Z"
        .formatted(
            parameters.distance(Basis.X).flatMap(Distance::count).orElseThrow(),
            parameters.distance(Basis.Z).flatMap(Distance::count).orElseThrow());
  }

  @Override
  String conclusion(SearchResult found) {
    Chip chip = found.design().chip().orElseThrow();
    if (noise != null) {
      return ("The best chip found is one piece on %sx%s cells, with %s. It was ranked by its light"
              + " logicals: the footprint command measures its saving.")
          .formatted(chip.columns(), chip.rows(), Words.count(physical(found), "physical qubit"));
    }
    return "The best chip found is one piece on %sx%s cells. A denser one may exist."
        .formatted(chip.columns(), chip.rows());
  }
}
