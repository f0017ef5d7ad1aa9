package org.cellulate.cli;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.design.Chip;
import org.cellulate.distance.Distance;
import org.cellulate.distance.Parameters;
import org.cellulate.internal.support.Words;
import org.cellulate.io.Codes;
import org.cellulate.io.report.ParamsReport;
import org.cellulate.search.ChipGoal;
import org.cellulate.search.ChipSearch;
import org.cellulate.search.Found;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "chip",
    description =
        "Search for the connected planar chip with the highest kd^2/n. Its checks have at most four"
            + " neighbouring qubits.",
    footer = {
      "",
      "Ctrl-C keeps the best so far. If nothing is found, the exit status is 3.",
      "",
      "Examples:",
      "  cellulate search chip --distance 5 --max-qubits 700 --seconds 60 -o dense.chip",
      "  cellulate search chip --distance-x 3 --distance-z 5 --size 20x12 --off 4,7 -o biased.chip",
      "  cellulate search chip --distance 3 --from design.chip --steps 1e8 --seed 1 -o better.chip"
    })
final class SearchChipCommand extends AnnealingCommand {
  private static final Pattern SIZE = Pattern.compile("([1-9]\\d{0,8})[xX×]([1-9]\\d{0,8})");
  private static final Pattern CELL = Pattern.compile("(\\d{1,9}), ?(\\d{1,9})");

  @Option(names = "--distance", paramLabel = "D", description = "The least distance.")
  private @Nullable Integer distance;

  @Option(names = "--distance-x", paramLabel = "D", description = "The least dX, in place of D.")
  private @Nullable Integer distanceX;

  @Option(names = "--distance-z", paramLabel = "D", description = "The least dZ, in place of D.")
  private @Nullable Integer distanceZ;

  @Option(names = "--max-qubits", paramLabel = "N", description = "The most qubits.")
  private @Nullable Integer maxQubits;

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
      names = "--from",
      paramLabel = "F.chip",
      description = "A chip to improve. Its grid is the die, unless another limit is given.")
  private @Nullable String from;

  @Override
  public Integer call() {
    Integer leastX = distanceX != null ? distanceX : distance;
    Integer leastZ = distanceZ != null ? distanceZ : distance;
    if (leastX == null || leastZ == null) {
      throw new BadInputException("give --distance, or both --distance-x and --distance-z.");
    }
    Chip start = from == null ? null : open("--from", from);
    Chip die = die(start);
    if (die == null && maxQubits == null) {
      throw new BadInputException("say how large the chip may be, with --max-qubits or --size.");
    }
    ChipGoal goal =
        new ChipGoal(
            leastX, leastZ, maxQubits == null ? ChipGoal.MAX_QUBITS : maxQubits, die, start);
    return search(
        ".chip",
        failure(goal),
        (budget, progress, listener) -> ChipSearch.run(goal, budget, progress, listener));
  }

  private static Chip open(String option, String file) {
    return Codes.open(file)
        .chip()
        .orElseThrow(
            () ->
                new BadInputException(
                    option + " needs a .chip file, and " + file + " is no chip."));
  }

  private @Nullable Chip die(@Nullable Chip start) {
    Chip die = mask == null ? null : open("--mask", mask);
    if (size != null) {
      int[] sides = numbers(SIZE, size, "--size must be columns x rows, as in 20x12");
      if (die != null && (die.columns() != sides[0] || die.rows() != sides[1])) {
        throw new BadInputException(
            "--size is %s, but %s has %sx%s cells. Leave out --size."
                .formatted(size, mask, die.columns(), die.rows()));
      }
      die = die == null ? ChipGoal.wholeDie(sides[0], sides[1]) : die;
    }
    if (die == null && start != null && (maxQubits == null || !off.isEmpty())) {
      die = ChipGoal.wholeDie(start.columns(), start.rows());
    }
    if (die == null && !off.isEmpty()) {
      throw new BadInputException("--off names a cell of a fixed die, so give --size too.");
    }
    return die == null ? null : withCellsOff(die);
  }

  private Chip withCellsOff(Chip die) {
    int columns = die.columns();
    BitSet dead = new BitSet();
    for (String text : off) {
      int[] cell = numbers(CELL, text, "--off must be ROW,COLUMN, as in 4,7");
      if (cell[0] >= die.rows() || cell[1] >= columns) {
        throw new BadInputException(
            "--off %s is outside the die, whose rows are 0 to %s and columns 0 to %s."
                .formatted(text, die.rows() - 1, columns - 1));
      }
      dead.set(cell[0] * columns + cell[1]);
    }
    return Chip.of(
        die.rows(),
        columns,
        die.basis(0, 0),
        i -> die.isOn(i / columns, i % columns) && !dead.get(i));
  }

  private static int[] numbers(Pattern form, String text, String rule) {
    Matcher parts = form.matcher(text.strip());
    if (!parts.matches()) {
      throw new BadInputException(rule + ", not " + Words.quote(text) + ".");
    }
    return new int[] {Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2))};
  }

  private String failure(ChipGoal goal) {
    int x = goal.distanceX();
    int z = goal.distanceZ();
    return "found no chip with %s%s%s. The plain patch takes %s qubits on %sx%s cells: allow more room, or ask for less distance."
        .formatted(
            x == z ? "distance " + x : "dX = " + x + " and dZ = " + z,
            maxQubits == null ? "" : " within " + Words.count(maxQubits, "qubit"),
            goal.die() == null ? "" : " on this die",
            x * z,
            x + 1,
            z + 1);
  }

  @Override
  String merit(Found found) {
    return "kd^2/n "
        + Table.decimal(ParamsReport.packing(found.parameters()).orElseThrow(), 4)
        + ", "
        + lightest(found);
  }

  private static String lightest(Found found) {
    Parameters parameters = found.parameters();
    return "lightest logicals: %s X, %s Z"
        .formatted(
            parameters.distance(Basis.X).flatMap(Distance::count).orElseThrow(),
            parameters.distance(Basis.Z).flatMap(Distance::count).orElseThrow());
  }

  @Override
  String meaning(Found found) {
    Chip chip = found.design().chip().orElseThrow();
    return "The best chip found is one piece on %sx%s cells. A denser one may exist."
        .formatted(chip.columns(), chip.rows());
  }
}
