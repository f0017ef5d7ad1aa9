package org.cellulate.family;

import java.util.List;

/**
 * The description of a built-in family, from {@link Families#catalogue}. Immutable.
 *
 * @param name as in {@code toric}
 * @param summary what the members are, in a line
 * @param formula the parameters as text for people. No result is ever taken from it
 * @param example a small member, as {@link Families#open} takes it
 */
public record Family(
    String name, List<Argument> arguments, String summary, String formula, String example) {
  /** What an argument holds. */
  public enum Kind {
    /** A whole number. */
    NUMBER,
    /** A whole number that repeats the argument before it when it is left out. */
    OPTIONAL_NUMBER,
    /** A word, such as a polyhedron's name. */
    TEXT,
    /** One or more words, which end the arguments. */
    TEXTS
  }

  /** One argument, with its least value if it is a number. */
  public record Argument(String name, Kind kind, int least) {}

  /** Copies the list. */
  public Family {
    arguments = List.copyOf(arguments);
  }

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

  /** Writes the usage. */
  @Override
  public String toString() {
    return usage();
  }
}
