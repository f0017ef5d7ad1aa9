package org.cellulate.simulate;

import java.util.List;
import java.util.Locale;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.internal.support.Words;

/** The bases in which a code's memory runs. A shot is one memory in each, and fails if any does. */
public enum Bases {
  X,
  Z,
  XZ;

  /** Reads {@code X}, {@code Z} or {@code XZ}, in either case and order. */
  public static Bases parse(String letters) {
    if (!letters.matches("(?i)X|Z|XZ|ZX")) {
      throw new BadInputException(
          "the basis must be X, Z or XZ, not " + Words.quote(letters) + ".");
    }
    return letters.length() == 2 ? XZ : valueOf(letters.toUpperCase(Locale.ROOT));
  }

  /** Returns the one or two bases. */
  public List<Basis> each() {
    return this == XZ ? List.of(Basis.values()) : List.of(Basis.valueOf(name()));
  }
}
