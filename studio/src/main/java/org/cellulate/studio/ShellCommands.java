package org.cellulate.studio;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellulate.design.Design;

/**
 * How to get a recipe's design on the command line.
 *
 * @param files the text of each file that must be saved first, by its name
 * @param lines the commands that write the design to a file, if it needs one
 * @param argument the CODE that other commands then take, with the options for reading it
 */
record ShellCommands(Map<String, String> files, List<String> lines, String argument) {
  static ShellCommands of(Recipe recipe, Design<?> design) {
    if (recipe.chip() != null) {
      // The file that is saved is the design on show, so no step is left to take.
      String cells = design.chip().orElseThrow().toString();
      return new ShellCommands(Map.of(Recipe.CHIP_FILE, cells), List.of(), Recipe.CHIP_FILE);
    }
    // A file whose name begins with a dash would be read as an option.
    String code = recipe.code().startsWith("-") ? "./" + recipe.code() : recipe.code();
    String source = words(Stream.concat(Stream.of(code), recipe.options().stream()));
    if (recipe.steps().isEmpty()) {
      return new ShellCommands(Map.of(), List.of(), source);
    }
    // An edit that replaced its own source would be made again by each run.
    String edited = "edited.json";
    while (code.contains(edited)) {
      edited = "new-" + edited;
    }
    String edit =
        "cellulate edit %s %s -o %s".formatted(source, words(recipe.steps().stream()), edited);
    return new ShellCommands(Map.of(), List.of(edit), edited);
  }

  private static String words(Stream<String> words) {
    return words.map(ShellCommands::quote).collect(Collectors.joining(" "));
  }

  /** Makes any text one word for a POSIX shell, with nothing expanded. */
  private static String quote(String word) {
    return word.matches("[\\w.,:/+-][\\w.,:/=+-]*") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
