package org.cellulate.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.output.WriterOutputStream;
import org.cellulate.distance.Claim;
import org.cellulate.draw.Figure;
import org.cellulate.draw.FigureStyle;
import org.cellulate.internal.support.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command shares: where results and messages go. */
abstract class BaseCommand implements Callable<Integer> {
  /** The help of a CODE argument. */
  static final String CODE_HELP =
      "A family such as toric:5, a file, css:HX,HZ, stabilizers:P,P,..., gauge:FILE or squab:NAME.";

  static final String DEAD_HELP =
      "A chip's dead parts, one to a line: a qubit as x y, or a coupler as x y x y.";

  static final String JSON_HELP = "Print one JSON value and nothing else.";

  @Spec CommandSpec spec;

  /**
   * Says whether an output may be the same file as an input, which {@link OutputGuard} otherwise
   * refuses. The command must then see to it that nothing is lost.
   *
   * @param option the option that names the input, or "" for a positional argument
   */
  boolean rewrites(String option, Path input, Path output) {
    return false;
  }

  /** Standard output, for results. Flush it where they must appear before the command ends. */
  final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  /** Returns {@link #out} as a stream that takes UTF-8. */
  final OutputStream outAsBytes() throws IOException {
    return WriterOutputStream.builder()
        .setWriter(out())
        .setCharset(StandardCharsets.UTF_8)
        .setWriteImmediately(true)
        .get();
  }

  /** Prints a message on standard error. */
  final void note(String message) {
    note(spec, message);
  }

  private static void note(CommandSpec command, String message) {
    command.commandLine().getErr().println(message);
    command.commandLine().getErr().flush();
  }

  final void warn(String message) {
    warn(spec, message);
  }

  static void warn(CommandSpec command, String message) {
    note(command, "cellulate: warning: " + withFlags(message));
  }

  /** Quotes a word of a suggested command, if a shell would need that. */
  static String forShell(String word) {
    return word.matches("[\\w./:,=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** The library names a setting in words, which here is a flag. */
  static String withFlags(String message) {
    return message.replace("With layers auto", "With --layers auto");
  }

  /** Says what a search for a distance had no time for, if anything. */
  final void noteTimeOut(boolean lacksProof, boolean lacksCount) {
    if (lacksProof || lacksCount) {
      note(
          "Time ran out before %s. Allow more with --seconds."
              .formatted(lacksProof ? "the bounds met" : "the count was complete"));
    }
  }

  /** Prints a verdict, and returns its exit status. */
  final int conclude(Claim.Verdict verdict) {
    boolean isOpen = verdict.truth() == Claim.Truth.UNDECIDED;
    note(verdict.reason() + (isOpen ? " Allow more time with --seconds." : ""));
    return switch (verdict.truth()) {
      case TRUE -> Main.DONE;
      case FALSE -> Main.FALSE_CLAIM;
      case UNDECIDED -> Main.OUT_OF_TIME;
    };
  }

  final void printJson(@Nullable Object value) throws IOException {
    Json.write(value, out());
    out().println();
  }

  /** Prints, as one list, values that are JSON already. */
  final void printJsonList(Stream<String> values) {
    out().println(values.collect(Collectors.joining(",", "[", "]")));
  }

  /** Warns of what a figure leaves out, and writes it with a progress bar if that takes long. */
  final void save(Figure figure, Path file, FigureStyle style) {
    figure.warnings().forEach(this::warn);
    try (TerminalProgress progress = new TerminalProgress()) {
      figure.write(file, style, progress);
    }
  }

  /** Prints and saves the result of long work, so that a failure of one does not lose the other. */
  final void printAndSave(Runnable print, Runnable save) {
    try {
      print.run();
      out().flush();
    } finally {
      save.run();
    }
  }
}
