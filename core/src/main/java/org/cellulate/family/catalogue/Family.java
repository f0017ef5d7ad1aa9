package org.cellulate.family.catalogue;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cellulate.code.CssCode;
import org.cellulate.design.Design;
import org.cellulate.internal.support.Json;
import org.jspecify.annotations.Nullable;

/**
 * One entry of the catalogue.
 *
 * @param formula the parameters as text, for people; no result is ever taken from it
 */
public record Family(
    String name,
    List<Argument> arguments,
    String summary,
    String formula,
    String example,
    Function<Arguments, Design<CssCode>> builder) {

  /** What an argument holds. */
  public enum Kind {
    NUMBER,
    /** A number that repeats the argument before it when it is left out. */
    OPTIONAL_NUMBER,
    TEXT,
    /** One or more texts, which end the arguments. */
    TEXTS
  }

  /** One argument, with its least value if it is a number. */
  public record Argument(String name, Kind kind, int least) {}

  /** Returns how the family is typed, as in {@code toric:L[,M]}. */
  public String usage() {
    StringBuilder usage = new StringBuilder(name);
    for (Argument argument : arguments) {
      String next = (usage.length() == name.length() ? ":" : ",") + argument.name();
      usage.append(
          switch (argument.kind()) {
            case NUMBER, TEXT -> next;
            case OPTIONAL_NUMBER -> "[" + next + "]";
            case TEXTS -> next + "[," + argument.name() + "...]";
          });
    }
    return usage.toString();
  }

  /** Returns this entry, ready for {@link Json}. */
  public Map<String, @Nullable Object> describe() {
    return Json.object(
        "name",
        name,
        "usage",
        usage(),
        "arguments",
        arguments.stream().map(Argument::name).toList(),
        "summary",
        summary,
        "formula",
        formula,
        "example",
        example);
  }
}
