package org.cellulate.design;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Words;

/**
 * Reads the text of an {@link Edit}. Edges have names only in a design, so values are read late.
 */
final class EditParser {
  private static final List<String> STEPS =
      List.of("dual", "sum", "refine", "punch", "fill", "open", "close");

  private EditParser() {}

  static Edit.Change parse(String step, Function<String, ? extends Design<?>> opener) {
    String[] parts = step.split("=", 2);
    String verb = parts[0].strip().toLowerCase(Locale.ROOT);
    String value = parts.length == 2 ? parts[1].strip() : "";
    if (!STEPS.contains(verb)) {
      throw new BadInputException(
          "there is no step %s.%s The steps are %s."
              .formatted(
                  Words.quote(verb), Words.suggestion(verb, STEPS), Words.list(STEPS, "and")));
    }
    return (design, notes) -> {
      if (verb.equals("dual") != value.isEmpty()) {
        throw new BadInputException(
            value.isEmpty() ? "it needs a value, as in " + verb + "=..." : "it takes no value.");
      }
      Edit edit =
          switch (verb) {
            case "dual" -> Edit.dual();
            case "sum" -> Edit.sum(opener.apply(value));
            case "refine" -> Edit.refine(number(value));
            case "punch" -> Edit.punch(split(value).mapToInt(EditParser::number).toArray());
            case "fill" -> Edit.fill(edges(design, value));
            case "open" -> Edit.open(edges(design, value));
            default -> Edit.close(edges(design, value));
          };
      return edit.change().apply(design, notes);
    };
  }

  private static int[] edges(Design<?> design, String value) {
    List<String> names = design.edgeNames();
    return split(value)
        .mapToInt(
            word -> {
              if (!names.isEmpty() && !names.contains(word) && !word.matches("\\d+")) {
                throw new BadInputException("there is no edge named " + Words.quote(word) + ".");
              }
              return names.contains(word) ? names.indexOf(word) : number(word);
            })
        .toArray();
  }

  private static Stream<String> split(String value) {
    return Arrays.stream(value.split(",", -1)).map(String::strip);
  }

  private static int number(String word) {
    try {
      return Integer.parseInt(word);
    } catch (NumberFormatException e) {
      throw new BadInputException(Words.quote(word) + " is not a whole number within range.", e);
    }
  }
}
