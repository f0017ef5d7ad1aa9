package org.cellulate.studio;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.cellulate.BadInputException;
import org.cellulate.design.Design;
import org.cellulate.family.Families;
import org.cellulate.io.Codes;
import org.cellulate.io.OpenOptions;

/** Opens what a recipe starts from. Unlike the command line, it takes no text for a path. */
record RecipeSources(Uploads uploads) {
  private static final String TYPED_CHECKS = "stabilizers:";

  private static final Pattern SQUAB =
      Pattern.compile("(?i)(.*)_(edges|faces|doEdges|coordinates)\\.txt");

  Design<?> open(Recipe recipe, Consumer<String> notes) {
    OpenOptions options =
        OpenOptions.defaults().withSpelling(RecipeSources::spell).withWarnings(notes);
    Recipe.Cells chip = recipe.chip();
    if (chip != null) {
      return Codes.read(Recipe.CHIP_FILE, chip.cells().getBytes(StandardCharsets.UTF_8), options);
    }
    if (!recipe.files().isEmpty()) {
      return read(options, recipe.files());
    }
    String code = recipe.code();
    if (code.toLowerCase(Locale.ROOT).startsWith(TYPED_CHECKS)) {
      String lines = code.substring(TYPED_CHECKS.length()).replace(',', '\n');
      return Codes.read("typed.stabilizers", lines.getBytes(StandardCharsets.UTF_8), options)
          .withName(code);
    }
    // This refuses a subsystem code by its name, and opens no file.
    return Codes.isSubsystem(code) ? Codes.open(code) : Families.open(code);
  }

  /** The page has no such options, so it names the command that does. */
  private static String spell(String option, String value) {
    return ("cellulate studio FILE --" + option + " " + value).strip();
  }

  private Design<?> read(OpenOptions options, List<Recipe.File> files) {
    if (files.stream().allMatch(file -> SQUAB.matcher(file.name()).matches())) {
      return readSquab(options, files);
    }
    if (files.size() > 2) {
      throw new BadInputException(
          "a design is one file, two check matrices, or SQUAB's files, but these are "
              + files.size()
              + " other files.");
    }
    // Files are dropped in no order. By name, hx comes before hz.
    List<Recipe.File> sorted = new ArrayList<>(files);
    sorted.sort(Comparator.comparing(Recipe.File::name, String.CASE_INSENSITIVE_ORDER));
    Recipe.File x = sorted.get(0);
    if (files.size() == 1) {
      return Codes.read(x.name(), uploads.get(x.id()), options);
    }
    Recipe.File z = sorted.get(1);
    return Codes.readPair(x.name(), uploads.get(x.id()), z.name(), uploads.get(z.id()), options);
  }

  /** Of each name, only the ending that {@link #SQUAB} lists reaches the disk. */
  private Design<?> readSquab(OpenOptions options, List<Recipe.File> files) {
    Set<String> stems = new TreeSet<>();
    files.forEach(file -> stems.add(SQUAB.matcher(file.name()).replaceFirst("$1")));
    if (stems.size() > 1) {
      throw new BadInputException("these are SQUAB's files of more than one surface.");
    }
    String name = stems.iterator().next();
    try (TemporaryFolder temporary = TemporaryFolder.create()) {
      String stem = temporary.folder().resolve("upload").toString();
      for (Recipe.File file : files) {
        String ending = SQUAB.matcher(file.name()).replaceFirst("_$2.txt");
        Files.write(Path.of(stem + ending), uploads.get(file.id()));
      }
      try {
        return Codes.open("squab:" + stem, options).withName("squab:" + name);
      } catch (BadInputException e) {
        throw new BadInputException(String.valueOf(e.getMessage()).replace(stem, name), e);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
