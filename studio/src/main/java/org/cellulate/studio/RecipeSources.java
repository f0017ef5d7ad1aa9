package org.cellulate.studio;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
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
    return ReadingOptions.read(recipe, notes, options -> open(recipe, options));
  }

  private Design<?> open(Recipe recipe, OpenOptions options) {
    Recipe.Cells chip = recipe.chip();
    if (chip != null) {
      return Codes.read(Recipe.CHIP_FILE, chip.cells().getBytes(StandardCharsets.UTF_8), options);
    }
    if (!recipe.files().isEmpty()) {
      return read(recipe, options);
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

  private Design<?> read(Recipe recipe, OpenOptions options) {
    List<Recipe.File> files = recipe.files();
    if (files.stream().allMatch(file -> SQUAB.matcher(file.name()).matches())) {
      return readSquab(options, files);
    }
    if (files.size() > 2) {
      throw new BadInputException(
          "a design is one file, two check matrices, or SQUAB's files, but these are "
              + files.size()
              + " other files.");
    }
    Recipe.File first = files.get(0);
    if (files.size() == 1) {
      // The command line's design has been read with the options, and sent as JSON.
      boolean isSent = !recipe.code().isEmpty() && !recipe.code().equals(first.name());
      return Codes.read(
              first.name(), uploads.get(first.id()), isSent ? OpenOptions.defaults() : options)
          .withName(first.name());
    }
    Optional<Pair> ordered = Pair.of(recipe);
    Pair pair = ordered.orElse(new Pair(first, files.get(1)));
    Design<?> design =
        Codes.readPair(
            pair.x.name(),
            uploads.get(pair.x.id()),
            pair.z.name(),
            uploads.get(pair.z.id()),
            options);
    boolean isAnswered = recipe.options().stream().anyMatch(o -> o.startsWith("--matrix-order"));
    if (ordered.isEmpty() && !isAnswered) {
      throw new Question(
          "the names of these files do not say which holds the X checks. Choose one.",
          List.of(pair.choice(recipe), pair.swapped().choice(recipe)));
    }
    return design;
  }

  /** Names a recipe of two matrices for the order in which they are read. */
  static Recipe inOrder(Recipe recipe) {
    return recipe.code().startsWith("css:") && recipe.files().size() == 2
        ? Pair.of(recipe).map(pair -> recipe.named(pair.code())).orElse(recipe)
        : recipe;
  }

  /** Two check matrices. Files are dropped in no order. */
  private record Pair(Recipe.File x, Recipe.File z) {
    /** Returns the order that the names give, or else the one that the user has chosen. */
    static Optional<Pair> of(Recipe recipe) {
      Pair dropped = new Pair(recipe.files().get(0), recipe.files().get(1));
      return Codes.basisOfFirst(dropped.x.name(), dropped.z.name())
          .map(first -> first == Basis.X ? dropped : dropped.swapped())
          .or(
              () ->
                  Stream.of(dropped, dropped.swapped())
                      .filter(pair -> pair.code().equals(recipe.code()))
                      .findFirst());
    }

    Pair swapped() {
      return new Pair(z, x);
    }

    String code() {
      return "css:" + x.name() + "," + z.name();
    }

    Question.Choice choice(Recipe recipe) {
      return new Question.Choice(x.name(), recipe.named(code()));
    }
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
