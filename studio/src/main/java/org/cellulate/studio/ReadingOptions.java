package org.cellulate.studio;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cellulate.BadInputException;
import org.cellulate.design.Design;
import org.cellulate.internal.support.Words;
import org.cellulate.io.OpenOptions;

/**
 * The options that settle what a file means. A reader's refusal names those that would help, and
 * the page offers each as a button. They are spelled as on the command line, as in {@code
 * --alist-order=rows}.
 */
final class ReadingOptions {
  private ReadingOptions() {}

  /**
   * Runs a reader with a recipe's options.
   *
   * @throws Question if the reader refuses, and names options
   */
  static Design<?> read(
      Recipe recipe, Consumer<String> notes, Function<OpenOptions, Design<?>> reader) {
    List<String> named = new ArrayList<>();
    OpenOptions options =
        OpenOptions.defaults()
            .withWarnings(notes)
            .withSpelling(
                (name, value) -> {
                  String option = "--" + name + (value.isEmpty() ? "" : "=" + value);
                  named.add(option);
                  return option;
                });
    for (String option : recipe.options()) {
      options = with(options, option);
    }
    try {
      return reader.apply(options);
    } catch (BadInputException e) {
      String message = String.valueOf(e.getMessage());
      List<Question.Choice> choices =
          named.stream()
              .distinct()
              .filter(message::contains)
              .map(option -> new Question.Choice(option, recipe.withOption(option)))
              .toList();
      throw choices.isEmpty() ? e : new Question(message, choices);
    }
  }

  private static OpenOptions with(OpenOptions options, String option) {
    if (option.matches("--header-lines=\\d{1,9}")) {
      return options.withHeaderLines(Integer.parseInt(option.substring(option.indexOf('=') + 1)));
    }
    boolean on = !option.startsWith("--no-");
    return switch (option) {
      case "--alist-order=rows", "--alist-order=columns" ->
          options.withAlistRowsFirst(option.endsWith("rows"));
      case "--column-order=interleaved", "--column-order=blocks" ->
          options.withInterleavedColumns(option.endsWith("interleaved"));
      case "--matrix-order=zx", "--matrix-order=xz" -> options.withZFirst(option.endsWith("zx"));
      case "--repeats=once", "--repeats=cancel" -> options.withRepeatsOnce(option.endsWith("once"));
      case "--first-qubit=1", "--first-qubit=0" -> options.withQubitsFromOne(option.endsWith("1"));
      case "--weld", "--no-weld" -> options.withWelding(on);
      case "--inverse-names", "--no-inverse-names" -> options.withInverseNames(on);
      case "--split-check", "--no-split-check" -> options.withSplitCheck(on);
      default -> throw new BadInputException("there is no option " + Words.quote(option) + ".");
    };
  }
}
