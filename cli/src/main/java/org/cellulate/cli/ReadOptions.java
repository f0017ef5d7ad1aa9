package org.cellulate.cli;

import org.cellulate.BadInputException;
import org.cellulate.code.SubsystemCode;
import org.cellulate.design.Design;
import org.cellulate.io.Codes;
import org.cellulate.io.OpenOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that opens codes. They settle files that could mean two things. */
final class ReadOptions {
  enum FirstListed {
    COLUMNS,
    ROWS
  }

  enum MatrixOrder {
    XZ,
    ZX
  }

  enum Repeats {
    CANCEL,
    ONCE
  }

  enum SymplecticOrder {
    BLOCKS,
    INTERLEAVED
  }

  @Option(
      names = "--alist-order",
      paramLabel = "ORDER",
      description = "What .alist files list first: columns or rows (default: worked out).")
  private @Nullable FirstListed alistOrder;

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
  private @Nullable SymplecticOrder columnOrder;

  @Option(
      names = "--weld",
      negatable = true,
      description = "Join a mesh's boundary vertices where they coincide, or keep them apart.")
  private @Nullable Boolean weld;

  @Option(
      names = "--matrix-order",
      paramLabel = "ORDER",
      description = "Which checks two matrices hold, where their names leave a doubt: xz or zx.")
  private @Nullable MatrixOrder matrixOrder;

  @Option(
      names = "--repeats",
      paramLabel = "RULE",
      description = "What a qubit does that a check lists twice: cancel, or count once.")
  private @Nullable Repeats repeats;

  @Option(
      names = "--inverse-names",
      negatable = true,
      description = "In .faces, take A or -a for the edge a walked backwards, or for another edge.")
  private @Nullable Boolean inverseNames;

  @Option(
      names = "--split-check",
      negatable = true,
      description = "Take a lone check in equal parts, such as XXXX ZZZZ, for several, or for one.")
  private @Nullable Boolean splitCheck;

  @Option(
      names = "--first-qubit",
      paramLabel = "0|1",
      description = "Where a code's operators, such as X1*X2, start counting their qubits.")
  private @Nullable Integer firstQubit;

  @Spec private CommandSpec spec;

  /** Opens any CODE, and prints the reader's warnings on standard error. */
  Design<?> open(String code) {
    return Codes.open(code, options());
  }

  SubsystemCode openSubsystem(String code) {
    return Codes.openSubsystem(code, options());
  }

  private OpenOptions options() {
    if (headerLines != null && headerLines < 0) {
      throw new BadInputException("--header-lines must be 0 or more.");
    }
    if (firstQubit != null && firstQubit != 0 && firstQubit != 1) {
      throw new BadInputException("--first-qubit must be 0 or 1.");
    }
    OpenOptions options =
        OpenOptions.defaults()
            .withSpelling(ReadOptions::flag)
            .withWarnings(message -> BaseCommand.warn(spec, message));
    options = weld == null ? options : options.withWelding(weld);
    options = inverseNames == null ? options : options.withInverseNames(inverseNames);
    options = splitCheck == null ? options : options.withSplitCheck(splitCheck);
    options = matrixOrder == null ? options : options.withZFirst(matrixOrder == MatrixOrder.ZX);
    options = repeats == null ? options : options.withRepeatsOnce(repeats == Repeats.ONCE);
    options = firstQubit == null ? options : options.withQubitsFromOne(firstQubit == 1);
    if (alistOrder != null) {
      options = options.withAlistRowsFirst(alistOrder == FirstListed.ROWS);
    }
    if (columnOrder != null) {
      options = options.withInterleavedColumns(columnOrder == SymplecticOrder.INTERLEAVED);
    }
    return headerLines == null ? options : options.withHeaderLines(headerLines);
  }

  private static String flag(String option, String value) {
    return ("--" + option + " " + value).strip();
  }
}
