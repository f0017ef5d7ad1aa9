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

  @Spec private CommandSpec spec;

  /** Opens any CODE, and prints the reader's warnings on standard error. */
  Design<?> open(String code) {
    if (headerLines != null && headerLines < 0) {
      throw new BadInputException("--header-lines must be 0 or more.");
    }
    return new CodeReader(new ReadSettings(alistOrder, headerLines, this::warn)).open(code);
  }

  private void warn(String message) {
    spec.commandLine().getErr().println("cellulate: warning: " + message);
    spec.commandLine().getErr().flush();
  }
}
