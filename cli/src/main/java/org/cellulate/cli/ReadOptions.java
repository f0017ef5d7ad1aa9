package org.cellulate.cli;

import org.cellulate.BadInputException;
import org.cellulate.design.Design;
import org.cellulate.io.format.CodeReader;
import org.cellulate.io.format.ReadSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that opens codes. They settle files that could mean two things. */
final class ReadOptions {
  @Option(
      names = "--alist-order",
      paramLabel = "ORDER",
      description = "What .alist files list first: columns or rows (default: worked out).")
  private ReadSettings.@Nullable AlistOrder alistOrder;

  @Option(
      names = "--header-lines",
      paramLabel = "N",
      description =
          "How many lines to skip at the top of a code's text file (default: worked out).")
  private @Nullable Integer headerLines;

  @Option(
      names = "--column-order",
      paramLabel = "ORDER",
      description =
          "How a symplectic matrix is laid out: blocks, as in [X|Z], or interleaved (default: worked out).")
  private ReadSettings.@Nullable ColumnOrder columnOrder;

  @Option(names = "--weld", description = "Join a mesh's boundary vertices where they coincide.")
  private boolean weld;

  @Spec private CommandSpec spec;

  /** Opens any CODE, and prints the reader's warnings on standard error. */
  Design<?> open(String code) {
    if (headerLines != null && headerLines < 0) {
      throw new BadInputException("--header-lines must be 0 or more.");
    }
    ReadSettings settings =
        new ReadSettings(alistOrder, headerLines, columnOrder, weld, ReadOptions::flag, this::warn);
    return new CodeReader(settings).open(code);
  }

  private static String flag(String option, String value) {
    return ("--" + option + " " + value).strip();
  }

  private void warn(String message) {
    spec.commandLine().getErr().println("cellulate: warning: " + message);
    spec.commandLine().getErr().flush();
  }
}
