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
  /** Returns the description for users. */
  public Family family() {
    return new Family(name, arguments, summary, formula, example);
  }
}
