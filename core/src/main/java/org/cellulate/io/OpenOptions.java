package org.cellulate.io;

import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.cellulate.io.format.Choice;
import org.cellulate.io.format.ReadSettings;
import org.jspecify.annotations.Nullable;

/**
 * Immutable choices for {@link Codes#open(String, OpenOptions)}, which settle a file that could
 * mean two things. What is not chosen is worked out, and the file is refused if that cannot be
 * done.
 */
public final class OpenOptions {
  private static final OpenOptions DEFAULTS =
      new OpenOptions(ReadSettings.of(OpenOptions::spell, OpenOptions::log));

  private final ReadSettings settings;

  private OpenOptions(ReadSettings settings) {
    this.settings = settings;
  }

  /** Returns the options that choose nothing, and log warnings. */
  public static OpenOptions defaults() {
    return DEFAULTS;
  }

  /** Says whether alist files list their rows first, or else their columns, as MacKay's do. */
  public OpenOptions withAlistRowsFirst(boolean rowsFirst) {
    return new OpenOptions(settings.with(Choice.ALIST_ROWS, rowsFirst));
  }

  /** Skips exactly this many lines at the top of each text file, and looks for no heading. */
  public OpenOptions withHeaderLines(int lines) {
    return with(lines, settings.spelling());
  }

  /** Says whether a symplectic matrix has the columns x0, z0, x1, z1, ..., or else is [X|Z]. */
  public OpenOptions withInterleavedColumns(boolean interleaved) {
    return new OpenOptions(settings.with(Choice.INTERLEAVED, interleaved));
  }

  /** Says whether a mesh's boundary vertices become one where they coincide, or else stay apart. */
  public OpenOptions withWelding(boolean weld) {
    return new OpenOptions(settings.with(Choice.WELD, weld));
  }

  /** Says whether the first of two matrix files, or of two unnamed arrays, is Z, or else X. */
  public OpenOptions withZFirst(boolean zFirst) {
    return new OpenOptions(settings.with(Choice.Z_FIRST, zFirst));
  }

  /** Says whether a check's entry that is given twice counts once, or else cancels. */
  public OpenOptions withRepeatsOnce(boolean once) {
    return new OpenOptions(settings.with(Choice.REPEATS_ONCE, once));
  }

  /** Says whether A or -a in a {@code .faces} file walks a backwards, or else is another edge. */
  public OpenOptions withInverseNames(boolean inverses) {
    return new OpenOptions(settings.with(Choice.INVERSE_NAMES, inverses));
  }

  /** Says whether a lone check in equal parts, such as {@code XXXX ZZZZ}, is a check for each. */
  public OpenOptions withSplitCheck(boolean split) {
    return new OpenOptions(settings.with(Choice.SPLIT_CHECK, split));
  }

  /** Says whether operators such as {@code X1*X2} count their qubits from 1, or else from 0. */
  public OpenOptions withQubitsFromOne(boolean fromOne) {
    return new OpenOptions(settings.with(Choice.FROM_ONE, fromOne));
  }

  /** Sends warnings to {@code listener}, in place of the {@link System.Logger} of {@link Codes}. */
  public OpenOptions withWarnings(Consumer<String> listener) {
    return new OpenOptions(settings.withWarnings(Objects.requireNonNull(listener)));
  }

  /**
   * Sets how advice names these options, for a program whose users give them in another way. By
   * default it names the methods of this class.
   *
   * @param spelling takes an option such as {@code header-lines}, and its value, which is empty for
   *     a switch. A switch that is turned off begins with {@code no-}
   */
  public OpenOptions withSpelling(BinaryOperator<String> spelling) {
    return with(settings.headerLines(), Objects.requireNonNull(spelling));
  }

  private OpenOptions with(@Nullable Integer headerLines, BinaryOperator<String> spelling) {

    return new OpenOptions(
        new ReadSettings(headerLines, settings.answers(), spelling, settings.warnings()));
  }

  ReadSettings settings() {
    return settings;
  }

  private static String spell(String option, String value) {
    boolean on = !option.startsWith("no-");
    return "OpenOptions."
        + switch (on ? option : option.substring("no-".length())) {
          case "alist-order" -> "withAlistRowsFirst(" + value.equals("rows") + ")";
          case "header-lines" -> "withHeaderLines(" + value + ")";
          case "column-order" -> "withInterleavedColumns(" + value.equals("interleaved") + ")";
          case "weld" -> "withWelding(" + on + ")";
          case "matrix-order" -> "withZFirst(" + value.equals("zx") + ")";
          case "repeats" -> "withRepeatsOnce(" + value.equals("once") + ")";
          case "inverse-names" -> "withInverseNames(" + on + ")";
          case "split-check" -> "withSplitCheck(" + on + ")";
          case "first-qubit" -> "withQubitsFromOne(" + value.equals("1") + ")";
          default -> throw new IllegalStateException("no such option: " + option);
        };
  }

  private static void log(String warning) {
    System.getLogger(Codes.class.getName()).log(System.Logger.Level.WARNING, warning);
  }
}
