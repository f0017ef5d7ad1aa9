package org.cellulate.io.format;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.cellulate.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * What settles a file that could mean two things, and where doubts are reported.
 *
 * @param headerLines how many lines come before a text file's data, or null to work that out
 * @param answers the answer to each choice that has been made
 * @param spelling how advice writes an option such as {@code column-order} with its value, which is
 *     empty for a switch
 * @param warnings takes a sentence for each thing that was read but may not be what was meant
 */
public record ReadSettings(
    @Nullable Integer headerLines,
    Map<Choice, Boolean> answers,
    BinaryOperator<String> spelling,
    Consumer<String> warnings) {

  public ReadSettings {
    if (headerLines != null && headerLines < 0) {
      throw new BadInputException("the number of header lines must be 0 or more.");
    }
  }

  /** Returns settings that work everything out. */
  public static ReadSettings of(BinaryOperator<String> spelling, Consumer<String> warnings) {
    return new ReadSettings(null, Map.of(), spelling, warnings);
  }

  public ReadSettings with(Choice choice, boolean answer) {
    Map<Choice, Boolean> more = new EnumMap<>(Choice.class);
    more.putAll(answers);
    more.put(choice, answer);
    return new ReadSettings(headerLines, more, spelling, warnings);
  }

  public ReadSettings withWarnings(Consumer<String> listener) {
    return new ReadSettings(headerLines, answers, spelling, listener);
  }

  boolean isAnswered(Choice choice) {
    return answers.containsKey(choice);
  }

  boolean isChosen(Choice choice) {
    return answers.getOrDefault(choice, false);
  }
}
