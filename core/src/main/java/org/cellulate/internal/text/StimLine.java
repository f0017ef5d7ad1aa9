package org.cellulate.internal.text;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.Words;

/**
 * A cursor over one line of either of Stim's formats. They share the shape {@code name[tag](1, 2)
 * targets # comment}, and differ in their names and targets. Refusals here name no line.
 */
public final class StimLine {
  /** What {@link #peek} gives at the end of the line, which a comment also begins with. */
  public static final char END = '#';

  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
  private static final char VERTICAL_TAB = 0x0B;
  private static final int REMEMBERED_NUMBERS = 1 << 12;
  private static final double[] NO_ARGUMENTS = {};

  /** A model repeats a few probabilities of twenty digits, which are slow to convert. */
  private final Map<String, Double> numbers = new HashMap<>();

  private String text = "";

  /** The text and then {@link #END}, so that no loop need test for the end of the line. */
  private char[] chars = new char[0];

  private int at;

  public void start(String line) {
    text = line;
    if (chars.length <= line.length()) {
      chars = new char[2 * line.length() + 1];
    }
    line.getChars(0, line.length(), chars, 0);
    chars[line.length()] = END;
    at = 0;
  }

  public int position() {
    return at;
  }

  public char peek() {
    return chars[at];
  }

  public void advance() {
    at++;
  }

  /** Passes any spaces, and returns what follows them. */
  public char skipSpaces() {
    while (isSpace(peek())) {
      at++;
    }
    return peek();
  }

  /** Passes {@code mark} if it comes next, after any spaces. */
  public boolean take(char mark) {
    boolean found = skipSpaces() == mark;
    at += found ? 1 : 0;
    return found;
  }

  /** Passes {@code word}, in either case, if it comes next. */
  public boolean take(String word) {
    boolean found = text.regionMatches(true, at, word, 0, word.length());
    at += found ? word.length() : 0;
    return found;
  }

  /** Reads a name, which is empty if something else comes next. */
  public String name() {
    int start = at;
    while (Character.isLetterOrDigit(peek()) || peek() == '_') {
      at++;
    }
    return text.substring(start, at);
  }

  /** Reads a tag if there is one, and returns it without its brackets. */
  public String tag() {
    return take('[') ? upTo(']', "a tag is not closed. End it with ].") : "";
  }

  /** Reads the numbers in round brackets, if there are any. As in Stim, a blank one is 0. */
  public double[] arguments() {
    if (!take('(')) {
      return NO_ARGUMENTS;
    }
    String inside = upTo(')', "a bracket is not closed. End the arguments with ).");
    if (inside.indexOf(',') < 0) {
      return new double[] {number(inside)};
    }
    String[] words = inside.split(",", -1);
    double[] arguments = new double[words.length];
    Arrays.setAll(arguments, i -> number(words[i]));
    return arguments;
  }

  /** Reads digits, of a target that began at {@code start}. Returns -1 if there are none. */
  public long whole(int start, long limit) {
    int digits = at;
    long value = 0;
    for (char c = peek(); c >= '0' && c <= '9'; c = peek()) {
      if (value > limit / 10 || 10 * value + (c - '0') >= limit) {
        throw new BadInputException(
            "%s is too large. Numbers must be below %s."
                .formatted(wordAt(start), Words.number((double) limit)));
      }
      value = 10 * value + (c - '0');
      at++;
    }
    return at == digits ? -1 : value;
  }

  /** Says whether a space, a brace, {@code joiner} or the end of the line comes next. */
  public boolean endsTarget(char joiner) {
    char c = peek();
    return isSpace(c) || c == END || c == joiner || c == '{' || c == '}';
  }

  /** Quotes the word that begins at a position. */
  public String wordAt(int start) {
    return Words.quote(text.substring(start).split("\\s", 2)[0]);
  }

  private String upTo(char close, String refusal) {
    int start = at;
    at = text.indexOf(close, start) + 1;
    if (at == 0) {
      throw new BadInputException(refusal);
    }
    return text.substring(start, at - 1);
  }

  private double number(String word) {
    Double known = numbers.get(word);
    if (known != null) {
      return known;
    }
    String bare = word.strip();
    if (bare.isEmpty()) {
      return 0;
    }
    double value = NUMBER.matcher(bare).matches() ? Double.parseDouble(bare) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw new BadInputException(
          Words.quote(bare) + " is not a number. Write one like 0.01 or 1e-3.");
    }
    if (numbers.size() == REMEMBERED_NUMBERS) {
      numbers.clear();
    }
    numbers.put(word, value);
    return value;
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || c == '\f' || c == VERTICAL_TAB;
  }
}
