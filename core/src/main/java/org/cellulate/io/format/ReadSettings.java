package org.cellulate.io.format;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What settles a file that could mean two things, and where doubts are reported.
 *
 * @param alistOrder what an alist file lists first, or null to work that out
 * @param headerLines how many lines come before a text file's data, or null to work that out
 * @param warnings takes a sentence for each thing that was read but may not be what was meant
 */
public record ReadSettings(
    @Nullable AlistOrder alistOrder, @Nullable Integer headerLines, Consumer<String> warnings) {
  /** What an alist file lists first. */
  public enum AlistOrder {
    /** Qubits, as MacKay defined the format. */
    COLUMNS,
    /** Checks. */
    ROWS
  }

  /** Returns settings that work everything out. */
  public static ReadSettings automatic(Consumer<String> warnings) {
    return new ReadSettings(null, null, warnings);
  }
}
