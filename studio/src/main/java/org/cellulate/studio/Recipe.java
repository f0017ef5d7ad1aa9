package org.cellulate.studio;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.design.Chip;
import org.cellulate.draw.layout.Point;
import org.cellulate.internal.support.WordTable;
import org.cellulate.memory.DeadParts;
import org.jspecify.annotations.Nullable;

/**
 * All that is needed to build a design: a source, and steps as {@code cellulate edit} takes them.
 * The page keeps recipes as its history, so the server holds nothing that it cannot be sent again.
 *
 * @param code a family, or else only the name of the files or the chip
 * @param flat whether a solid is shown laid flat
 * @param dead the text of a file of dead parts, if a chip's die is shown. A step drops it.
 */
record Recipe(
    String code,
    List<File> files,
    @Nullable Cells chip,
    List<String> steps,
    boolean flat,
    @Nullable String dead) {

  /** An upload: its name, which is only ever text, and the digest of its bytes. */
  record File(String name, String id) {}

  /** A chip as a {@code .chip} file has it, and where its top left cell is drawn. */
  record Cells(String cells, int left, int top) {}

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

  static Recipe of(Chip chip, int left, int top) {
    return new Recipe(
        CHIP_FILE, List.of(), new Cells(chip.toString(), left, top), List.of(), false, null);
  }

  /** Reads the recipe that a request is about. */
  static Recipe in(PageRequest request) {
    PageRequest recipe = request.part("recipe");
    PageRequest chip = recipe.has("chip") ? recipe.part("chip") : null;
    return new Recipe(
        recipe.text("code"),
        recipe.parts("files").stream().map(f -> new File(f.text("name"), f.text("id"))).toList(),
        chip == null ? null : new Cells(chip.text("cells"), chip.whole("left"), chip.whole("top")),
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
  static String tag(String text) {
    return HexFormat.of().toHexDigits(WordTable.scramble(text.hashCode())).substring(0, 4);
  }

  Recipe firstSteps(int count) {
    return new Recipe(code, files, chip, List.copyOf(steps.subList(0, count)), flat, null);
  }

  Recipe then(String step) {
    return new Recipe(
        code, files, chip, Stream.concat(steps.stream(), Stream.of(step)).toList(), flat, null);
  }

  Recipe named(String name) {
    return new Recipe(name, files, chip, steps, flat, dead);
  }

  Recipe withFlat(boolean flat) {
    return new Recipe(code, files, chip, steps, flat, dead);
  }

  Recipe withDead(@Nullable String dead) {
    return new Recipe(code, files, chip, steps, flat, dead);
  }

  /** Returns the dead parts, if there are any. */
  Optional<DeadParts> deadParts() {
    return Optional.ofNullable(dead).filter(text -> !text.isBlank()).map(DeadParts::parse);
  }

  /** Returns where the design's origin is drawn. */
  Point origin() {
    return chip == null ? new Point(0, 0) : new Point(chip.left, chip.top);
  }
}
