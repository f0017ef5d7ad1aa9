package org.cellulate.studio;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.design.Chip;
import org.cellulate.internal.support.WordTable;
import org.cellulate.io.Codes;
import org.cellulate.io.OpenOptions;
import org.jspecify.annotations.Nullable;

/**
 * All that is needed to build a design: a source, and steps as {@code cellulate edit} takes them.
 * The page keeps recipes as its history, so the server holds nothing that it cannot be sent again.
 *
 * @param code a family, or else only the name of the files or the chip
 * @param options how the files are read, as in {@code --alist-order=rows}
 * @param flat whether a solid is shown laid flat
 * @param dead the text of a file of dead parts, if a chip's die is shown
 */
record Recipe(
    String code,
    List<File> files,
    List<String> options,
    @Nullable Cells chip,
    List<String> steps,
    boolean flat,
    @Nullable String dead) {

  /** An upload: its name, which is only ever text, and the digest of its bytes. */
  record File(String name, String id) {}

  /**
   * A chip as a {@code .chip} file has it, and where its top left cell is drawn.
   *
   * @param die the die on which a search found the chip, whose top left cell is drawn at (0, 0)
   */
  record Cells(String cells, int left, int top, @Nullable SearchGrid die) {
    static Cells in(PageRequest chip) {
      PageRequest die = chip.has("die") ? chip.part("die") : null;
      return new Cells(
          chip.text("cells"),
          chip.whole("left"),
          chip.whole("top"),
          die == null ? null : new SearchGrid(die.text("cells"), die.text("dead")));
    }
  }

  /** The cells that a search may use, and the dead parts among them, as their files have them. */
  record SearchGrid(String cells, String dead) {
    Chip toChip() {
      byte[] bytes = cells.getBytes(StandardCharsets.UTF_8);
      return Codes.read(CHIP_FILE, bytes, OpenOptions.defaults()).chip().orElseThrow();
    }
  }

  static final String CHIP_FILE = "design.chip";
  static final String DEAD_FILE = "dead.txt";

  private static final int LONGEST_EDITS = 24;

  Recipe {
    if (steps.size() > StudioLimits.STEPS) {
      throw new BadInputException(
          "a design can have %s steps. Export it as design.json, and open that to go on."
              .formatted(StudioLimits.STEPS));
    }
    if (files.size() > StudioLimits.FILES) {
      throw new BadInputException(
          "a design is read from at most " + StudioLimits.FILES + " files.");
    }
  }

  static Recipe of(Chip chip, int left, int top, @Nullable SearchGrid die) {
    Cells cells = new Cells(chip.toString(), left, top, die);
    return new Recipe(CHIP_FILE, List.of(), List.of(), cells, List.of(), false, null);
  }

  /** Reads the recipe that a request is about. */
  static Recipe in(PageRequest request) {
    PageRequest recipe = request.part("recipe");
    return new Recipe(
        recipe.text("code"),
        recipe.parts("files").stream().map(f -> new File(f.text("name"), f.text("id"))).toList(),
        recipe.texts("options"),
        recipe.has("chip") ? Cells.in(recipe.part("chip")) : null,
        recipe.texts("steps"),
        recipe.flag("flat"),
        recipe.has("dead") ? recipe.text("dead") : null);
  }

  /** Returns a name that tells this design from others that were edited from the same source. */
  String title() {
    String edits = String.join(" ", steps);
    if (chip == null && edits.length() <= LONGEST_EDITS) {
      return (code + " " + edits).strip();
    }
    return code + " edit " + tag(chip == null ? edits : chip.cells + edits);
  }

  /** Returns four letters that stand for a text. */
  private static String tag(String text) {
    return HexFormat.of().toHexDigits(WordTable.scramble(text.hashCode())).substring(0, 4);
  }

  Recipe firstSteps(int count) {
    return new Recipe(code, files, options, chip, List.copyOf(steps.subList(0, count)), flat, null);
  }

  Recipe then(String step) {
    List<String> more = Stream.concat(steps.stream(), Stream.of(step)).toList();
    return new Recipe(code, files, options, chip, more, flat, dead);
  }

  Recipe named(String name) {
    return new Recipe(name, files, options, chip, steps, flat, dead);
  }

  Recipe withOption(String option) {
    List<String> more = Stream.concat(options.stream(), Stream.of(option)).toList();
    return new Recipe(code, files, more, chip, steps, flat, dead);
  }

  Recipe withFlat(boolean flat) {
    return new Recipe(code, files, options, chip, steps, flat, dead);
  }

  Recipe withDead(@Nullable String dead) {
    return new Recipe(code, files, options, chip, steps, flat, dead);
  }

  DeadList deadList() {
    return DeadList.parse(dead == null ? "" : dead);
  }

  /** Returns the x at which the design's origin is drawn. */
  int left() {
    return chip == null ? 0 : chip.left;
  }

  int top() {
    return chip == null ? 0 : chip.top;
  }
}
