package org.cellulate.io.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;
import org.cellulate.internal.text.TextFile;
import org.jspecify.annotations.Nullable;

/** The values on one line, parted by spaces, tabs, commas or semicolons. */
class LineFields {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("[^,]*|[+-]?\\d+,\\d+([eE][+-]?\\d+)?");

  final TextFile text;
  private String line;
  private int at;

  /** Splits {@code line}, which {@code text} has just given. */
  LineFields(TextFile text, String line) {
    this.text = text;
    this.line = line;
  }

  /** Splits the next line, or refuses a file that ends before {@code expected}. */
  static LineFields nextLine(TextFile text, Supplier<String> expected) {
    return ofLine(text, text.nextContent(), expected);
  }

  static LineFields ofLine(TextFile text, @Nullable String line, Supplier<String> expected) {
    if (line == null) {
      throw text.error("the file ends before " + expected.get() + ". Was it cut short?");
    }
    return ofNumbers(text, line);
  }

  /** Splits a line of numbers, in which commas are decimal if something else parts the values. */
  static LineFields ofNumbers(TextFile text, String line) {
    return new LineFields(text, withDecimalPoints(line));
  }

  /** Goes on to another line of numbers. */
  final void moveTo(String numbers) {
    line = withDecimalPoints(numbers);
    at = 0;
  }

  private static String withDecimalPoints(String line) {
    if (line.indexOf(',') < 0) {
      return line;
    }
    List<String> cells =
        Arrays.stream(line.replace("\",\"", " ").split("[\\s;\"]+"))
            .filter(c -> !c.isEmpty())
            .toList();
    boolean decimal =
        cells.size() > 1 && cells.stream().allMatch(cell -> DECIMAL_COMMA.matcher(cell).matches());
    return decimal ? String.join(" ", cells).replace(',', '.') : line;
  }

  static List<String> split(TextFile text, String line) {
    return new LineFields(text, line).rest();
  }

  final String unread() {
    return line.substring(at);
  }

  /** Returns the words that are left, in a list that may be changed. */
  List<String> rest() {
    List<String> words = new ArrayList<>();
    while (hasNext()) {
      words.add(next("a value"));
    }
    return words;
  }

  /** Returns a decimal number's value, or NaN for any other word. */
  static double number(String word) {
    long value = 0;
    int digits = 0;
    while (digits < Math.min(word.length(), 15) && isDigit(word.charAt(digits))) {
      value = 10 * value + (word.charAt(digits++) - '0');
    }
    if (digits > 0 && digits == word.length()) {
      return (double) value;
    }
    return NUMBER.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Says whether a line begins with something other than a number, as a title does. */
  static boolean startsWithWord(TextFile text, String line) {
    return Double.isNaN(number(new LineFields(text, line).next("a value")));
  }

  boolean hasNext() {
    while (at < line.length() && TextFile.isSeparator(line.charAt(at))) {
      at++;
    }
    return at < line.length();
  }

  /** Says whether what is left begins with these words, in any letter case. */
  boolean startsWith(String words) {
    return hasNext() && line.regionMatches(true, at, words, 0, words.length());
  }

  String next(String what) {
    if (!hasNext()) {
      throw text.error("the line ends before " + what + ".");
    }
    int from = at;
    while (at < line.length() && !TextFile.isSeparator(line.charAt(at))) {
      at++;
    }
    return line.substring(from, at);
  }

  double nextNumber(String what) {
    String word = next(what);
    double value = number(word);
    if (!Double.isFinite(value)) {
      throw text.error("expected " + what + ", but found " + Words.quote(word) + ".");
    }
    return value;
  }

  /** Reads a whole number, which may be written 3.0, from {@code least} to {@code most}. */
  int nextInt(String what, int least, int most) {
    return whole(next(what), what, least, most);
  }

  int whole(String word, String what, int least, int most) {
    double value = number(word);
    if (value != Math.rint(value)) {
      throw text.error("expected " + what + ", but found " + Words.quote(word) + ".");
    }
    if (value < least || value > most) {
      String range = least > most ? "there are none" : "it must be from " + least + " to " + most;
      throw text.error(what + " is " + Words.quote(word) + ", but " + range + ".");
    }
    return (int) value;
  }

  /** Reads a header's count of {@code things}, and refuses one beyond the limits. */
  int nextCount(String things) {
    String word = next("the number of " + things);
    double count = number(word);
    if (count > Limits.MAX_QUBITS) {
      throw text.error(
          "the header promises %s %s, but the limit is %s."
              .formatted(Words.number(count), things, Words.number(Limits.MAX_QUBITS)));
    }
    return whole(word, "the number of " + things, 0, Limits.MAX_QUBITS);
  }

  void requireEnd() {
    if (hasNext()) {
      throw text.error("did not expect " + Words.quote(unread()) + " on this line.");
    }
  }

  /** Refuses a file that goes on after the {@code promised} things. */
  static void requireEnd(TextFile text, String promised) {
    if (text.nextContent() != null) {
      throw text.error("the header promises " + promised + ", but the file goes on.");
    }
  }
}
