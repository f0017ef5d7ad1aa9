package org.cellulate.family;

import java.util.List;
import org.cellulate.family.catalogue.CatalogueEntry;

/** The description of a built-in family, from {@link Families#catalogue}. Immutable. */
public final class Family {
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

  private final CatalogueEntry entry;

  Family(CatalogueEntry entry) {
    this.entry = entry;
  }

  /** Returns the name, as in {@code toric}. */
  public String name() {
    return entry.name();
  }

  /** Returns the arguments in order. */
  public List<Argument> arguments() {
    return entry.arguments();
  }

  /** Returns how a member is written, as in {@code toric:L[,M]}. */
  public String usage() {
    return entry.usage();
  }

  /** Returns what the members are, in a line. */
  public String summary() {
    return entry.summary();
  }

  /** Returns the parameters as text for people. No result is ever taken from it. */
  public String formula() {
    return entry.formula();
  }

  /** Returns a small member, as {@link Families#open} takes it. */
  public String example() {
    return entry.example();
  }

  /** Writes the usage. */
  @Override
  public String toString() {
    return usage();
  }
}
