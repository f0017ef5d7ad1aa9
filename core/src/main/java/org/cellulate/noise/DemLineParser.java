package org.cellulate.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.cellulate.BadInputException;
import org.cellulate.internal.support.IntList;
import org.cellulate.internal.support.Limits;
import org.cellulate.internal.support.Words;
import org.cellulate.noise.DemInstruction.Kind;

/** Splits one line of a {@code .dem} file into instructions, and checks each. */
final class DemLineParser {
  private static final Kind[] KINDS = Kind.values();
  private static final char END = '#';
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
  private static final int REMEMBERED_NUMBERS = 1 << 12;

  private final String source;
  private final IntList targets = new IntList();

  /** A model repeats a few probabilities of twenty digits, which are slow to convert. */
  private final Map<String, Double> numbers = new HashMap<>();

  private String text = "";

  /** The text and then {@link #END}, so that no loop need test for the end of the line. */
  private char[] chars = new char[0];

  private int line;
  private int at;

  DemLineParser(String source) {
    this.source = source;
  }

  void start(int line, String text) {
    this.line = line;
    this.text = text;
    if (chars.length <= text.length()) {
      chars = new char[2 * text.length() + 1];
    }
    text.getChars(0, text.length(), chars, 0);
    chars[text.length()] = END;
    at = 0;
  }

  /** Says whether anything but spaces and a comment is left. */
  boolean hasMore() {
    return skipSpaces() != END;
  }

  /** Passes {@code mark} if it comes next. */
  boolean take(char mark) {
    boolean found = skipSpaces() == mark;
    at += found ? 1 : 0;
    return found;
  }

  DemInstruction instruction() {
    Kind kind = kind();
    if (take('[')) {
      at = text.indexOf(']', at) + 1;
      require(at > 0, "a tag is not closed. End it with ].");
    }
    double[] arguments = take('(') ? arguments() : new double[0];
    targets.clear();
    for (char c = skipSpaces(); c != END && c != '{' && c != '}'; c = skipSpaces()) {
      targets.add(target(kind, c));
    }
    check(kind, arguments);
    List<DemInstruction> body = kind == Kind.REPEAT ? new ArrayList<>() : List.of();
    return new DemInstruction(kind, line, arguments, targets.toArray(), body);
  }

  BadInputException refusal(int where, String cause) {
    return new BadInputException(source + ":" + where + ": " + cause);
  }

  private Kind kind() {
    int start = at;
    while (Character.isLetterOrDigit(peek()) || peek() == '_') {
      at++;
    }
    for (Kind kind : KINDS) {
      if (kind.word.length() == at - start
          && text.regionMatches(true, start, kind.word, 0, at - start)) {
        return kind;
      }
    }
    throw refusal(
        line,
        wordAt(start)
            + " is no instruction of a detector error model. Use error, detector,"
            + " logical_observable, shift_detectors or repeat. If this is a circuit, end its"
            + " name in .stim.");
  }

  private double[] arguments() {
    int close = text.indexOf(')', at);
    require(close >= 0, "a bracket is not closed. End the arguments with ).");
    String inside = text.substring(at, close);
    at = close + 1;
    if (inside.indexOf(',') < 0) {
      return inside.isBlank() ? new double[0] : new double[] {number(inside)};
    }
    String[] words = inside.split(",", -1);
    double[] arguments = new double[words.length];
    Arrays.setAll(arguments, i -> number(words[i]));
    return arguments;
  }

  private double number(String word) {
    Double known = numbers.get(word);
    if (known != null) {
      return known;
    }
    String bare = word.strip();
    double value = NUMBER.matcher(bare).matches() ? Double.parseDouble(bare) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw refusal(line, Words.quote(bare) + " is not a number. Write one like 0.01 or 1e-3.");
    }
    if (numbers.size() == REMEMBERED_NUMBERS) {
      numbers.clear();
    }
    numbers.put(word, value);
    return value;
  }

  private int target(Kind kind, char first) {
    int start = at;
    boolean error = kind == Kind.ERROR;
    if (first == '^' && error) {
      at++;
      return DemInstruction.SEPARATOR;
    }
    if ((first == 'D' || first == 'd') && (error || kind == Kind.DETECTOR)) {
      at++;
      return whole(kind, start);
    }
    if ((first == 'L' || first == 'l') && (error || kind == Kind.LOGICAL_OBSERVABLE)) {
      at++;
      return DemInstruction.observable(whole(kind, start));
    }
    if (kind == Kind.REPEAT || kind == Kind.SHIFT_DETECTORS) {
      return whole(kind, start);
    }
    throw badTarget(kind, start);
  }

  private int whole(Kind kind, int start) {
    int digits = at;
    int value = 0;
    char c = peek();
    for (; c >= '0' && c <= '9'; c = peek()) {
      value = 10 * value + (c - '0');
      at++;
      if (value >= Limits.MAX_QUBITS) {
        String limit = Words.number(Limits.MAX_QUBITS);
        throw refusal(line, wordAt(start) + " is too large. Numbers must be below " + limit + ".");
      }
    }
    if (at == digits || !(isSpace(c) || c == END || c == '^' || c == '{' || c == '}')) {
      throw badTarget(kind, start);
    }
    return value;
  }

  private BadInputException badTarget(Kind kind, int start) {
    String allowed =
        switch (kind) {
          case ERROR -> "targets like D0, L0 and ^";
          case DETECTOR -> "targets like D0";
          case LOGICAL_OBSERVABLE -> "targets like L0";
          case SHIFT_DETECTORS, REPEAT -> "one whole number";
        };
    return refusal(line, kind.word + " takes " + allowed + ", not " + wordAt(start) + ".");
  }

  private void check(Kind kind, double[] arguments) {
    switch (kind) {
      case ERROR -> checkError(arguments);
      case DETECTOR -> require(!targets.isEmpty(), "detector needs a target, as in detector D0.");
      case LOGICAL_OBSERVABLE ->
          require(
              arguments.length == 0 && !targets.isEmpty(),
              "logical_observable takes targets alone, as in logical_observable L0.");
      case SHIFT_DETECTORS ->
          require(
              targets.size() == 1, "shift_detectors takes one number, as in shift_detectors 4.");
      case REPEAT ->
          require(
              arguments.length == 0 && targets.size() == 1 && take('{'),
              "repeat takes a count and a brace on one line, as in repeat 10 {.");
    }
  }

  private void checkError(double[] arguments) {
    require(arguments.length == 1, "error takes one probability, as in error(0.01) D0 D1.");
    if (arguments[0] < 0 || arguments[0] > 1) {
      throw refusal(line, "a probability must be from 0 to 1, not " + arguments[0] + ".");
    }
    for (int i = 0; i < targets.size(); i++) {
      require(
          targets.get(i) != DemInstruction.SEPARATOR
              || (i > 0
                  && i + 1 < targets.size()
                  && targets.get(i - 1) != DemInstruction.SEPARATOR),
          "^ must stand between two parts, as in error(0.01) D0 D1 ^ D2.");
    }
  }

  private void require(boolean holds, String cause) {
    if (!holds) {
      throw refusal(line, cause);
    }
  }

  private String wordAt(int start) {
    return Words.quote(text.substring(start).split("\\s", 2)[0]);
  }

  private char peek() {
    return chars[at];
  }

  private char skipSpaces() {
    while (isSpace(peek())) {
      at++;
    }
    return peek();
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t';
  }
}
