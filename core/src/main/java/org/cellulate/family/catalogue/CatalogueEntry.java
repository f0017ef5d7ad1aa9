package org.cellulate.family.catalogue;

import java.util.List;
import java.util.function.Function;
import org.cellulate.design.Design;
import org.cellulate.family.Family;

/**
 * A family, and how to build its members.
 *
 * @param formula the parameters as text, for people; no result is ever taken from it
 */
public record CatalogueEntry(
    String name,
    List<Family.Argument> arguments,
    String summary,
    String formula,
    String example,
    Function<Arguments, Design<?>> builder) {
  /** Returns how the family is typed, as in {@code toric:L[,M]}. */
  public String usage() {
    StringBuilder usage = new StringBuilder(name);
    for (Family.Argument argument : arguments) {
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
}
