package org.cellulate.studio;

import java.util.List;
import java.util.stream.Collectors;

/**
 * How to get a recipe's design on the command line.
 *
 * @param note what to do first, if anything
 * @param lines the commands that write the design to a file, if it needs one
 * @param argument the CODE that other commands then take
 */
record ShellCommands(String note, List<String> lines, String argument) {
  private static final String EDITED = "edited.json";

  static ShellCommands of(Recipe recipe) {
    String note = recipe.chip() == null ? "" : "Save " + Recipe.CHIP_FILE + " first.";
    // A file whose name begins with a dash would be read as an option.
    String source = quote(recipe.code().startsWith("-") ? "./" + recipe.code() : recipe.code());
    if (recipe.steps().isEmpty()) {
      return new ShellCommands(note, List.of(), source);
    }
    String steps =
        recipe.steps().stream().map(ShellCommands::quote).collect(Collectors.joining(" "));
    String edit = "cellulate edit " + source + " " + steps + " -o " + EDITED;
    return new ShellCommands(note, List.of(edit), EDITED);
  }

  /** Makes any text one word for a POSIX shell, with nothing expanded. */
  private static String quote(String word) {
    return word.matches("[\\w.,:/+-][\\w.,:/=+-]*") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
