package org.cellulate.io.format;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.code.CssCode;
import org.cellulate.design.Chip;
import org.cellulate.design.Design;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.text.TextFile;
import org.jspecify.annotations.Nullable;

/** {@code .chip}: a picture of a planar chip, with X, Z or a dot for each cell. */
public final class ChipFile {
  private final List<String> rows = new ArrayList<>();
  private @Nullable Basis origin;

  static Design<?> read(InputFile source) {
    ChipFile picture = new ChipFile();
    try (TextFile text = source.text()) {
      String first = source.firstLine(text, ChipFile::isTitle);
      for (String line = first; line != null; line = text.nextContent()) {
        picture.addRow(line, text::error);
      }
    }
    return picture.design(source);
  }

  /** A row with a slip in it is still mostly cells, and must be refused, not skipped. */
  private static boolean isTitle(String line) {
    String cells = cells(line);
    return 2 * cells.replaceAll("[^XZ.]", "").length() < cells.length()
        && line.matches(".*[\\p{L}\\d].*[\\p{L}\\d].*");
  }

  private static String cells(String line) {
    return line.replaceAll("[\\x00- ,;\"]", "").toUpperCase(Locale.ROOT);
  }

  /** Adds the next row of the picture, or throws the {@code refusal} of what is wrong with it. */
  public void addRow(String line, Function<String, BadInputException> refusal) {
    String cells = cells(line);
    for (int column = 0; column < cells.length(); column++) {
      char cell = cells.charAt(column);
      if (cell == '.') {
        continue;
      }
      if (cell != 'X' && cell != 'Z') {
        throw refusal.apply(
            "cell %s of this row is %s, but a cell is X, Z, or a dot where the check is off."
                .formatted(column + 1, Words.quote(String.valueOf(cell))));
      }
      Basis implied = (cell == 'X') == ((rows.size() + column) % 2 == 0) ? Basis.X : Basis.Z;
      if (origin != null && origin != implied) {
        throw refusal.apply(
            "cell %s of this row is %s, which breaks the checkerboard: X and Z must alternate."
                .formatted(column + 1, cell));
      }
      origin = implied;
    }
    if (!rows.isEmpty() && cells.length() != rows.get(0).length()) {
      throw refusal.apply(
          "this row has %s and the first has %s. Write a dot for each cell that is off."
              .formatted(Words.count(cells.length(), "cell"), rows.get(0).length()));
    }
    rows.add(cells);
  }

  /** Returns the chip, unless no cell is on. */
  public Optional<Chip> chip() {
    int columns = rows.isEmpty() ? 0 : rows.get(0).length();
    IntPredicate isOn = cell -> rows.get(cell / columns).charAt(cell % columns) != '.';
    return Optional.ofNullable(origin).map(first -> Chip.of(rows.size(), columns, first, isOn));
  }

  Design<CssCode> design(InputFile source) {
    if (origin == null) {
      throw source.refuse("the chip has no checks. Mark some cells X and Z.");
    }
    return source.named(() -> Design.of(source.name(), chip().orElseThrow()));
  }

  static void write(Design<?> design, Writer out, WriteSettings settings) throws IOException {
    if (design.chip().isEmpty()) {
      throw new BadInputException(
          design.name() + " is not a chip, so it has no .chip picture. Write .json instead.");
    }
    out.write(design.chip().orElseThrow().toString());
  }
}
