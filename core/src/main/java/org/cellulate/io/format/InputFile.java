package org.cellulate.io.format;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.text.TextFile;
import org.jspecify.annotations.Nullable;

/** A file or an upload that is about to be read. Its bytes may be opened again. */
record InputFile(String name, Supplier<InputStream> bytes, ReadSettings settings) {
  private static final int MOST_TITLE_LINES = 5;

  static InputFile of(Path file, ReadSettings settings) {
    InputFile source = new InputFile(file.toString(), () -> TextFile.bytes(file), settings);
    boolean pipe = Files.exists(file) && !Files.isRegularFile(file);
    return pipe ? of(source.name, source.binary(InputStream::readAllBytes), settings) : source;
  }

  static InputFile of(String name, byte[] bytes, ReadSettings settings) {
    return new InputFile(name, () -> new ByteArrayInputStream(bytes), settings);
  }

  /** Opens the text, after the header lines that the user has counted. */
  TextFile text() {
    TextFile text = TextFile.of(name, bytes.get());
    int left = Objects.requireNonNullElse(settings.headerLines(), 0);
    while (left > 0 && text.nextLine() != null) {
      left--;
    }
    return text;
  }

  /** Reads something from a stream of bytes. */
  interface Parser<T> {
    T parse(InputStream in) throws IOException;
  }

  <T> T binary(Parser<T> parser) {
    try (InputStream in = bytes.get()) {
      return parser.parse(in);
    } catch (EOFException e) {
      throw new BadInputException(name + ": the data end early. Was the file cut short?", e);
    } catch (IOException e) {
      throw TextFile.unreadable(name, e);
    }
  }

  InputFile renamed(String other) {
    return new InputFile(other, bytes, settings);
  }

  InputFile with(ReadSettings other) {
    return new InputFile(name, bytes, other);
  }

  InputFile withoutWarnings() {
    return with(settings.withWarnings(warning -> {}));
  }

  /**
   * Returns the answer to a choice. If there is none yet, {@link Readings} tries both.
   *
   * @param doubt a sentence on what in the file raises the question
   */
  boolean choose(Choice choice, String doubt) {
    return choose(choice, doubt, choice.yes);
  }

  /** Does the same where the option for yes depends on the file. */
  boolean choose(Choice choice, String doubt, Choice.Answer yes) {
    if (!settings.isAnswered(choice)) {
      throw openChoice(choice, doubt, yes);
    }
    return settings.isChosen(choice);
  }

  /** Returns the answer to a choice that no trial can make, or refuses the file. */
  boolean requireAnswer(Choice choice, String doubt, Choice.Answer yes) {
    if (!settings.isAnswered(choice)) {
      throw openChoice(choice, doubt, yes).refusal();
    }
    return settings.isChosen(choice);
  }

  private Readings.OpenChoice openChoice(Choice choice, String doubt, Choice.Answer yes) {
    return new Readings.OpenChoice(
        choice, name + ": " + doubt, yes.advice(settings), choice.no.advice(settings));
  }

  /** Spells a reading option for advice. A switch has an empty value. */
  String option(String option, String value) {
    return settings.spelling().apply(option, value);
  }

  /** Refuses binary data that go on after the {@code promised} things, but for blanks and zeros. */
  void requireOnlyPadding(InputStream in, String promised) throws IOException {
    for (int next = in.read(); next >= 0; next = in.read()) {
      if (next != 0 && !Character.isWhitespace(next)) {
        throw refuse("the header promises " + promised + ", but the file goes on.");
      }
    }
  }

  boolean mayHaveTitle() {
    return settings.headerLines() == null;
  }

  /** Returns the first line of data, passing over a few titles with a warning. */
  String firstLine(TextFile text, Predicate<String> isTitle) {
    return firstLine(text, text::nextContent, isTitle);
  }

  /** Does the same with lines that something else takes from {@code text}. */
  String firstLine(TextFile text, Supplier<@Nullable String> lines, Predicate<String> isTitle) {
    String line = lines.get();
    for (int i = 0; i < MOST_TITLE_LINES && mayHaveTitle(); i++) {
      if (line == null || !isTitle.test(spaced(line))) {
        break;
      }
      long number = text.lineNumber();
      String next = lines.get();
      if (next == null) {
        return line;
      }
      warnOfTitle(number, line);
      line = next;
    }
    if (line == null) {
      throw refuse("the file is empty.");
    }
    return line;
  }

  /** A byte that is not UTF-8 may be a space in a row of data, which must not pass for a title. */
  private static String spaced(String line) {
    String spaced = line.replace(TextFile.UNDECODED, ' ').strip();
    return spaced.chars().allMatch(c -> TextFile.isSeparator((char) c)) ? line : spaced;
  }

  private void warnOfTitle(long line, String title) {
    settings
        .warnings()
        .accept(name + ":" + line + ": skipped the heading " + Words.quote(title) + ".");
  }

  void warn(String message) {
    settings.warnings().accept(name + ": " + message);
  }

  BadInputException refuse(String message) {
    return new BadInputException(name + ": " + message);
  }

  /** Refuses a file that holds or promises more than the limits allow. */
  void requireQubits(double qubits) {
    check(() -> Limits.requireQubits("this code", qubits));
  }

  /** As {@link #named}, for a step with no result. */
  void check(Runnable step) {
    named(
        () -> {
          step.run();
          return step;
        });
  }

  /** Runs a step that knows nothing of files, and puts this one's name before its refusal. */
  <T> T named(Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInputException e) {
      throw new BadInputException(name + ": " + e.getMessage(), e);
    }
  }
}
