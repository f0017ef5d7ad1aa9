package org.cellulate.io.format;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cellulate.BadInputException;
import org.cellulate.code.Basis;
import org.cellulate.internal.support.Words;

/** What the names of files say. */
final class FileNames {
  private FileNames() {}

  /** Returns the path that a user typed. A shell leaves ~ alone after a colon or a comma. */
  static Path path(String typed) {
    try {
      return typed.startsWith("~/")
          ? Path.of(System.getProperty("user.home"), typed.substring(2))
          : Path.of(typed);
    } catch (InvalidPathException e) {
      throw new BadInputException(Words.quote(typed) + " is no file name.", e);
    }
  }

  /** Returns the end of a file's name from its last dot, in lower case, or "". */
  static String extension(String file) {
    int dot = file.lastIndexOf('.');
    return dot > file.lastIndexOf('/') ? file.substring(dot).toLowerCase(Locale.ROOT) : "";
  }

  /** Splits "HX,HZ" at the first comma after a matrix's extension: names may have commas too. */
  static Optional<List<Path>> pair(String both) {
    for (int comma = both.indexOf(','); comma >= 0; comma = both.indexOf(',', comma + 1)) {
      String first = both.substring(0, comma).strip();
      String second = both.substring(comma + 1).strip();
      if (MatrixFormat.ofFile(first).isPresent() && !second.isEmpty()) {
        return Optional.of(List.of(path(first), path(second)));
      }
    }
    return Optional.empty();
  }

  /** Returns {@code code_X.mtx} or {@code code_Z.mtx} for {@code code.mtx}. */
  static Path half(Path file, Basis basis) {
    String name = file.toString();
    int dot = name.length() - extension(name).length();
    return Path.of(name.substring(0, dot) + "_" + basis + name.substring(dot));
  }
}
